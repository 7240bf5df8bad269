#include "scenes.h"

#include "gloamgate/base/random.h"

#define HALL_IMAGES "hall/"

enum {
    HALL_SIZE = 24,
    CITY_SIZE = 1024,
    ARENA_SIZE = 64,
    ROOM_SIZE = 8,
    CORRIDOR_WIDTH = 7,
    CORRIDOR_LENGTH = 20
};

typedef char CellRule(int x, int y, int size);

/* Leaves the list of things open, with the player in it. */
static void begin_map(FILE *out, CellRule *plan, int width, int height, double player_x, double player_y)
{
    fputs("{\"grid\": [", out);
    for (int y = 0; y < height; y++) {
        fputs(y > 0 ? ",\n\"" : "\"", out);
        for (int x = 0; x < width; x++) {
            fputc(plan(x, y, width), out);
        }
        fputc('"', out);
    }
    fputs("],\n\"defaults\": {\"floor\": \"" HALL_IMAGES "floor.png\", \"ceiling\": \"" HALL_IMAGES
          "ceiling.png\"},\n"
          "\"legend\": {\"#\": {\"wall\": \"" HALL_IMAGES "wall.png\"}, \"X\": {\"exit\": true},\n"
          "\"o\": {\"thing\": {\"type\": \"sprite\", \"image\": \"" HALL_IMAGES "orb.png\"}},\n"
          "\"L\": {\"thing\": {\"type\": \"light\", \"color\": \"#ffc080\", \"radius\": 7, \"z\": 0.8}},\n"
          "\"T\": {\"trigger\": {\"open\": \"crowd\"}},\n"
          "\"|\": {\"window\": \"glass_plain\", \"slides\": \"north\"}},\n",
          out);
    fprintf(out, "\"things\": [{\"type\": \"player\", \"x\": %g, \"y\": %g, \"angle\": 0}", player_x,
            player_y);
}

/* As hall.json, with open ground beyond its walls. */
static char hall_plan(int x, int y, int size)
{
    (void)size;
    if (x >= HALL_SIZE || y >= HALL_SIZE) {
        return x % 4 == 2 && y % 4 == 2 ? '#' : '.';
    }
    if (x % (HALL_SIZE - 1) == 0 || y % (HALL_SIZE - 1) == 0 || (x % 4 == 2 && y % 4 == 2)) {
        return '#';
    }
    return x % 4 == 0 && y % 4 == 2 && y < 22 ? 'o' : x % 8 == 4 && y % 8 == 4 ? 'L' : '.';
}

void scene_hall_in_a_city(FILE *out, int amount)
{
    static const char *const types[] = {"sexton", "barrel", "bullets", "urn"};
    begin_map(out, hall_plan, CITY_SIZE, CITY_SIZE, 12.3, 12.4);
    for (int i = 0; i < amount; i++) {
        fprintf(out, ",\n{\"type\": \"%s\", \"x\": %d.5, \"y\": %d.5}", types[i % 4], 33 + i % 160 * 6,
                33 + i / 160 * 6);
    }
    fputs("]}\n", out);
}

void scene_hall_of_sprites(FILE *out, int amount)
{
    Random random = {1};
    begin_map(out, hall_plan, HALL_SIZE, HALL_SIZE, 1.5, 12.4);
    for (int placed = 0; placed < amount;) {
        const float ahead = random_float(&random, 3, 20);
        const float x = 1.5F + ahead;
        const float y = 12.4F + random_float(&random, -0.5F, 0.5F) * ahead;
        if (hall_plan((int)x, (int)y, HALL_SIZE) != '#') {
            fprintf(out,
                    ",\n{\"type\": \"sprite\", \"image\": \"" HALL_IMAGES
                    "orb.png\", \"x\": %.3f, \"y\": %.3f, \"z\": %.2f, "
                    "\"width\": 0.3, \"height\": 0.3, \"opacity\": 0.7}",
                    x, y, random_float(&random, 0, 0.7F));
            placed++;
        }
    }
    fputs("]}\n", out);
}

static char corridor_plan(int x, int y, int size)
{
    (void)size;
    return x % 6 == 3 && y == 1 ? 'L' : '.';
}

void scene_portal_run(FILE *out, int amount)
{
    begin_map(out, corridor_plan, CORRIDOR_LENGTH, CORRIDOR_WIDTH, 0.5, CORRIDOR_WIDTH / 2.0);
    fputs("],\n\"portals\": [", out);
    for (int i = 0; i < amount; i++) {
        fprintf(out,
                "%s\n{\"a\": {\"x\": %d, \"y\": 0, \"side\": \"east\"}, \"b\": {\"x\": %d, \"y\": 0, "
                "\"side\": \"west\"}, \"width\": %d}",
                i > 0 ? "," : "", i + 1, i + 2, CORRIDOR_WIDTH);
    }
    fputs("]}\n", out);
}

/* A pane in every other cell, up to the last. */
static char pane_plan(int x, int y, int size)
{
    return x > 0 && x % 2 == 0 ? '|' : corridor_plan(x, y, size);
}

void scene_pane_run(FILE *out, int amount)
{
    begin_map(out, pane_plan, 2 * amount + 2, CORRIDOR_WIDTH, 0.5, CORRIDOR_WIDTH / 2.0);
    fputs("]}\n", out);
}

static char arena_plan(int x, int y, int size)
{
    (void)size;
    return x % 8 == 0 && y % 8 == 0 ? '#' : x == 28 && y == 28 ? 'T' : '.';
}

void scene_crowd(FILE *out, int amount)
{
    static const char *const types[] = {"mite", "sexton", "thurifer", "shade", "moth"};
    enum { SPOTS_ACROSS = 36, SPOTS = SPOTS_ACROSS * SPOTS_ACROSS, FIRST = 14, COPRIME = 557 };
    begin_map(out, arena_plan, ARENA_SIZE, ARENA_SIZE, 27.99, 28.5);
    for (int i = 0, placed = 0; placed < amount && i < SPOTS; i++) {
        const int x = FIRST + i * COPRIME % SPOTS % SPOTS_ACROSS;
        const int y = FIRST + i * COPRIME % SPOTS / SPOTS_ACROSS;
        if (arena_plan(x, y, ARENA_SIZE) == '.' && (x != 27 || y != 28)) {
            fprintf(out, ",\n{\"type\": \"%s\", \"x\": %d.5, \"y\": %d.5, \"tag\": \"crowd\"}",
                    types[placed++ % 5], x, y);
        }
    }
    fputs("]}\n", out);
}

static char rooms_plan(int x, int y, int size)
{
    const int across = x % ROOM_SIZE;
    const int down = y % ROOM_SIZE;
    if (across == 0 || down == 0) {
        return across + down == ROOM_SIZE / 2 && x > 0 && y > 0 ? 'D' : '#';
    }
    if (x == size - 1 && y == size - 1) {
        return 'X';
    }
    return across == 3 && down == 3   ? 'L'
           : across == 6 && down == 2 ? 'o'
           : across == 5 && down == 5 ? '#'
                                      : '.';
}

void scene_rooms(FILE *out, int amount)
{
    begin_map(out, rooms_plan, amount, amount, 1.5, 1.5);
    fputs("]}\n", out);
}
