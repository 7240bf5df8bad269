#include "gloamgate/map/thing_kinds.h"

const char *const death_style_names[] = {"fall", "thrown", "shredded", "burst", "burnt", NULL};
const char *const power_names[] = {"quicksilver", "aegis", NULL};
