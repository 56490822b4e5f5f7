/** What a declaration means, free of both {@code javax.lang.model} and JavaPoet. */
package dev.bitloom.processor.model;
