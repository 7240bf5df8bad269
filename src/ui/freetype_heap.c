#include "freetype_heap.h"

#include <string.h>

static void *take(FT_Memory memory, long size)
{
    FreetypeHeap *heap = memory->user;
    int order = 0;
    while (order < HEAP_ORDERS && (sizeof(HeapUnit) << order) < sizeof(HeapUnit) + (size_t)size) {
        order++;
    }
    HeapUnit *block = order < HEAP_ORDERS ? heap->free_blocks[order] : NULL;
    if (block) {
        heap->free_blocks[order] = block->header.next_free;
    } else if (order < HEAP_ORDERS && heap->units_used + ((size_t)1 << order) <= HEAP_UNITS) {
        block = heap->units + heap->units_used;
        block->header.order = order;
        heap->units_used += (size_t)1 << order;
    }
    return block ? block + 1 : NULL;
}

static void give_back(FT_Memory memory, void *data)
{
    FreetypeHeap *heap = memory->user;
    HeapUnit *block = (HeapUnit *)data - 1;
    block->header.next_free = heap->free_blocks[block->header.order];
    heap->free_blocks[block->header.order] = block;
}

static void *resize(FT_Memory memory, long old_size, long size, void *data)
{
    void *moved = take(memory, size);
    if (moved && data) {
        memcpy(moved, data, (size_t)(old_size < size ? old_size : size));
        give_back(memory, data);
    }
    return moved;
}

FT_Memory freetype_heap_memory(FreetypeHeap *heap)
{
    heap->memory = (struct FT_MemoryRec_){.user = heap, .alloc = take, .free = give_back, .realloc = resize};
    return &heap->memory;
}
