/* The lengths and places at which the vector routines are tried. */
#include "guarded.h"

enum { MAX_LENGTH = 512, ALIGNMENTS = 64, PLACES = 2 * ALIGNMENTS };

/* Each alignment just after the lower guard, and then just before the upper one. */
static inline char *place(char *area, int index, int size)
{
    return index < ALIGNMENTS ? area + index : area + GUARDED_SIZE - size - (index - ALIGNMENTS);
}

/* A different place for each length and index, which over a run meets every alignment and both guards. */
static inline int other_place(int index, int length) { return (index * 5 + length * 3 + length / 128) % PLACES; }

/* A position that moves through the whole length as the place changes. */
static inline int position(int index, int length) { return (index * 37 + length / 2) % length; }
