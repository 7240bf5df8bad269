/* The dialog in which textures and things are found by their pictures. */
#ifndef GLOAMGATE_EDITOR_PANELS_BROWSER_H
#define GLOAMGATE_EDITOR_PANELS_BROWSER_H

#include "../state.h"
#include "gui.h"

typedef struct Browser Browser;

/* Free it with browser_free, which accepts NULL. */
Browser *browser_make(void);
void browser_free(Browser *browser);

/* At the brush's texture or thing. What is picked becomes the brush, and takes up the tool that uses it. */
void browser_open(Browser *browser, const EditState *state, Section section);

/* At `current`, for a field that asks browser_picked. */
void browser_open_for(Browser *browser, const EditState *state, Section section, GuiId owner,
                      const char *current);

/* The name that was picked for `owner`, once; otherwise NULL. */
const char *browser_picked(Browser *browser, GuiId owner);

/* Call it in every pass, open or not, after all that the dialog is to cover. */
void browser_run(Browser *browser, EditState *state, Gui *gui);

/* A small picture of a texture or a thing, by the name that a map would write. It shows once it is loaded. */
void browser_paint_picture(Browser *browser, const EditState *state, Gui *gui, Section section,
                           const char *name, Rect rect);

/* Makes a dropped image the brush. One from outside the level's folder is copied there, never over a file. */
void browser_take_image(Browser *browser, EditState *state, const char *path);

#endif
