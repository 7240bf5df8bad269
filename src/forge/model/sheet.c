#include "model/sheet.h"

#include <stdio.h>
#include <stdlib.h>

FrameSheet sheet_make(int frame_width, int frame_height, int columns, int rows)
{
    return (FrameSheet){canvas_make(frame_width * columns, frame_height * rows), frame_width, frame_height,
                        columns, 0};
}

void sheet_add(FrameSheet *sheet, const ModelCamera *view, const Model *model)
{
    const int left = sheet->frames % sheet->columns * sheet->frame_width;
    const int top = sheet->frames / sheet->columns * sheet->frame_height;
    if (view->width != sheet->frame_width || view->height != sheet->frame_height ||
        top >= sheet->canvas.height) {
        fprintf(stderr, "forge: frame %d does not fit its sheet\n", sheet->frames);
        exit(1);
    }
    view_draw(view, model, &sheet->canvas, left, top);
    sheet->frames++;
}

void sheet_add_facings(FrameSheet *sheet, const ModelCamera *view, const Model *model)
{
    for (int facing = 0; facing < SHEET_FACINGS; facing++) {
        const Transform3 around = placement_turned(v3(0, 1, 0), -360.0F * (float)facing / SHEET_FACINGS);
        ModelCamera turned = *view;
        turned.eye = placement_within(&around, &view->eye);
        sheet_add(sheet, &turned, model);
    }
}
