/* A grid of equal frames, filled in reading order. The caller frees its canvas with canvas_free. */
#ifndef FORGE_SHEET_H
#define FORGE_SHEET_H

#include "model/view.h"

enum { SHEET_FACINGS = 8 };

typedef struct FrameSheet {
    Canvas canvas;
    int frame_width, frame_height;
    int columns;
    int frames; /* drawn so far */
} FrameSheet;

FrameSheet sheet_make(int frame_width, int frame_height, int columns, int rows);

/* Draws the next frame. The view must be of the frame's size. Ends the program if the sheet is full. */
void sheet_add(FrameSheet *sheet, const ModelCamera *view, const Model *model);

/* Draws the next eight frames, turning the model from the given view by 45 degrees each time. */
void sheet_add_facings(FrameSheet *sheet, const ModelCamera *view, const Model *model);

#endif
