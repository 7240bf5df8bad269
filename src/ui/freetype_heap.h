/* FreeType allocates whenever it loads a letter, which may be in the middle of a fight. This gives it memory
 * that is set aside once. */
#ifndef GLOAMGATE_UI_FREETYPE_HEAP_H
#define GLOAMGATE_UI_FREETYPE_HEAP_H

#include <ft2build.h>
#include FT_SYSTEM_H
#include <stddef.h>

enum { HEAP_ORDERS = 16, HEAP_UNITS = 1 << HEAP_ORDERS };

/* A block is 2 to the power of its order of these, and the first is its header. */
typedef union HeapUnit {
    struct {
        union HeapUnit *next_free;
        int order;
    } header;
    max_align_t alignment;
} HeapUnit;

/* Zero is an empty heap. Do not move it once it is in use. */
typedef struct FreetypeHeap {
    struct FT_MemoryRec_ memory;
    HeapUnit *free_blocks[HEAP_ORDERS];
    size_t units_used;
    HeapUnit units[HEAP_UNITS];
} FreetypeHeap;

/* For FT_New_Library. When the heap is full, the call that needed more fails. */
FT_Memory freetype_heap_memory(FreetypeHeap *heap);

#endif
