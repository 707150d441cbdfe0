/* What input and output share. Private to this folder. */
#ifndef STREAM_BUFFER_H
#define STREAM_BUFFER_H

#include "stream/stream.h"

/* Forgets the buffered bytes, so that the buffer starts at `offset` of the source or sink. */
void empty_buffer(Stream *stream, int64_t offset);

/* Moves the buffered bytes to a larger buffer. */
void grow_buffer(Stream *stream, size_t capacity);

/* Turns a stream that is both source and sink the other way. */
void turn_stream(Stream *stream);

/* Counts a character of `size` bytes that has just been passed. CR, LF and CR LF each end one line. */
void count_character(Stream *stream, int32_t code, size_t size);

#endif
