#include "common/forge.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

bool forge_wants(const Forge *forge, const char *relative_path)
{
    return strstr(relative_path, forge->filter) != NULL;
}

ForgePath forge_path(const Forge *forge, const char *relative_path)
{
    ForgePath path;
    snprintf(path.text, sizeof path.text, "%s/%s", forge->folder, relative_path);
    for (char *slash = strchr(path.text + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path.text, 0777); /* a real failure shows when the file is opened */
        *slash = '/';
    }
    return path;
}
