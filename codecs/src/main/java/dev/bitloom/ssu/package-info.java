/**
 * System software update, TS 102 006. {@link dev.bitloom.ssu.UpdateReceiver} finds the update that
 * a receiver takes, and {@link dev.bitloom.ssu.CampaignBuilder} makes a stream of updates.
 */
package dev.bitloom.ssu;
