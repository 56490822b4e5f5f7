/** Generated metadata, and field walking over any declared type in both directions. */
package dev.bitloom.runtime.layout;
