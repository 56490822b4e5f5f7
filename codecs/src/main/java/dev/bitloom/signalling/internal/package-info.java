/** What the receivers share, and which is no part of the API. */
package dev.bitloom.signalling.internal;
