/* The inside of a Game: one member for each job. Only the files that tie the jobs together include this; the
 * jobs themselves are handed what they need. */
#ifndef GLOAMGATE_GAME_INTERNAL_H
#define GLOAMGATE_GAME_INTERNAL_H

#include "display/overlays.h"
#include "editing/editing.h"
#include "flow/demo.h"
#include "screens/screens.h"

struct Game {
    GameData data;
    Profile profile;
    Session session;
    Demo demo;
    Editing editing;

    GameWindow window;
    Workers *workers;
    Controls controls;
    Audio *audio;

    Theme theme;
    View view;
    Overlays overlays;
    MessageLog messages;
    Notices notices;
    Screens screens;

    bool animating; /* frames are needed without any input */
    bool over;
};

#endif
