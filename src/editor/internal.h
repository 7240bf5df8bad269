/* The inside of an Editor, for the files that tie its views and panels together. */
#ifndef GLOAMGATE_EDITOR_INTERNAL_H
#define GLOAMGATE_EDITOR_INTERNAL_H

#include "above/above.h"
#include "file/level_file.h"
#include "gloamgate/editor/editor.h"
#include "inside/inside.h"
#include "panels/inspector.h"
#include "proof/proof.h"

typedef enum EditorDialog {
    DIALOG_NONE,
    DIALOG_RECOVERY,
    DIALOG_CONFLICT,
    DIALOG_UNSAVED,
    DIALOG_SAVE_AS,
    DIALOG_PROBLEMS,
    DIALOG_HELP
} EditorDialog;

struct Editor {
    EditorSetup setup;
    LevelFile *file;
    EditState state;
    EditorInput input;

    InsideView inside;
    AboveView *above;
    bool from_above;

    Gui gui;
    Browser *browser;
    Inspector *inspector;
    bool inspects;
    EditorDialog dialog;
    GuiScroll dialog_scroll;
    bool names_file; /* the name is being typed in DIALOG_SAVE_AS */

    Proof *proof;
    bool shows_route;

    int revision;  /* of the text, when the camera and the proof last caught up with it */
    CellPos shift; /* likewise */
    double seconds;
    float quiet_seconds; /* since anything happened */
    EditorWish wish;
    EditorWish leaving; /* what DIALOG_UNSAVED is asking about */
    bool discards;
};

/* commands.c */

typedef struct EditorCommand {
    const char *name, *key, *help;
    void (*run)(Editor *editor);
    Button button; /* or else a letter, with Ctrl */
    char letter;
    bool shifted, in_toolbar;
    bool (*is_on)(const Editor *editor);       /* may be NULL */
    bool (*is_possible)(const Editor *editor); /* likewise */
} EditorCommand;

/* Ends with one that has no name. */
extern const EditorCommand editor_commands[];

/* The name of its key, which for playing is the person's choice. */
ButtonName command_key(const Editor *editor, const EditorCommand *command);

void commands_run(Editor *editor);
void command_take_tool(Editor *editor, Tool tool);

/* False if it was not written. */
bool command_save(Editor *editor);

/* Asks first, if there is unsaved work. */
void command_leave(Editor *editor, EditorWish wish);

/* toolbars.c */
void toolbars_run(Editor *editor);

/* What they leave of the window. */
Rect toolbars_room(Rect window);

/* What is written over the view: the status, and why the level fails. */
void notes_draw(Editor *editor, Rect area);

/* dialogs.c */
void dialogs_run(Editor *editor);

#endif
