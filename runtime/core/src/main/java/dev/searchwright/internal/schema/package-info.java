/** What the descriptors know of a document: its fields, their mappings and codecs. Not exported. */
@NullMarked
package dev.searchwright.internal.schema;

import org.jspecify.annotations.NullMarked;
