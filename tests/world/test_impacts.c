/* What the world reports of a hit and of a death. */
#include "trial.h"

/* The player stands at 0.5, 0.5, and faces the cell `X`. */
static Trial *fire_at(const char *entry, const char *weapon, float slope)
{
    char json[256];
    snprintf(json, sizeof json, "{'grid': ['@~~~X...'], 'legend': {'~': {'floor': 'water'}, 'X': %s}}",
             entry);
    Trial *trial = trial_begin(json);
    trial_arm(trial, weapon);
    trial_run(trial, (Input){.pitch = slope, .fire = true}, 1);
    return trial;
}

static void each_material_answers_a_bullet_with_its_own_sound(void **state)
{
    (void)state;
    const struct {
        const char *entry;
        float slope;
        HitMaterial material;
        MarkType mark;
        const char *sound;
    } cases[] = {{"{'wall': 'crypt_stone'}", 0, MATERIAL_STONE, MARK_BULLET, "hit_stone"},
                 {"{'wall': 'works_plate'}", 0, MATERIAL_METAL, MARK_BULLET, "hit_metal"},
                 {"{'wall': 'orrery_panel'}", 0, MATERIAL_WOOD, MARK_BULLET, "hit_wood"},
                 {"{'wall': true, 'mirror': '#ffffff'}", 0, MATERIAL_GLASS, MARK_BULLET, "hit_glass"},
                 {"{'wall': true}", -0.3F, MATERIAL_WATER, MARK_NONE, "hit_water"},
                 {"{'thing': 'crate'}", 0, MATERIAL_WOOD, MARK_NONE, "hit_wood"},
                 {"{'thing': 'sexton'}", 0, MATERIAL_METAL, MARK_NONE, "hit_monster"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Trial *trial = fire_at(cases[i].entry, "pistol", cases[i].slope);
        assert_int_equal(trial->seen[EVENT_IMPACT], 1);
        assert_int_equal(trial->last[EVENT_IMPACT].material, cases[i].material);
        assert_int_equal(trial->last[EVENT_IMPACT].mark, cases[i].mark);
        assert_true(trial_heard(trial, cases[i].sound));
        trial_end(trial);
    }
}

static void a_mark_lies_on_the_surface(void **state)
{
    (void)state;
    const char *const weapons[] = {"pistol", "prism", "mortar"};
    for (int i = 0; i < COUNT_OF(weapons); i++) {
        Trial *trial = fire_at("{'wall': 'rock'}", weapons[i], 0);
        trial_run(trial, WAIT, SECOND);
        const Event *impact = &trial->last[EVENT_IMPACT];
        assert_int_equal(impact->mark, i == 0 ? MARK_BULLET : MARK_SCORCH);
        assert_near(impact->position.x, 4, 0.001F);
        assert_near(impact->direction.x, -1, 0.001F);
        assert_int_equal(impact->texture, catalogue_find(&trial->map.catalogue, SECTION_TEXTURES, "rock"));
        trial_end(trial);
    }
}

static void the_weapon_decides_how_a_monster_dies(void **state)
{
    (void)state;
    const char *const weapons[DEATH_STYLE_COUNT] = {[DEATH_FALL] = "pistol",
                                                    [DEATH_THROWN] = "shotgun",
                                                    [DEATH_SHREDDED] = "riveter",
                                                    [DEATH_BURST] = "mortar",
                                                    [DEATH_BURNT] = "prism"};
    for (DeathStyle style = 0; style < DEATH_STYLE_COUNT; style++) {
        Trial *trial = fire_at("{'thing': {'type': 'sexton', 'asleep': true}}", weapons[style], 0);
        const Thing *sexton = trial_thing(trial, "sexton", 0);
        for (int tick = 0; tick < SECOND && !sexton->dead; tick++) {
            trial_face(trial, sexton);
            trial_run(trial, FIRE, 1);
        }
        assert_int_equal(trial->seen[EVENT_DEATH], 1);
        assert_int_equal(sexton->death, style);
        assert_int_equal(sexton->velocity.z > 0, style == DEATH_THROWN);
        assert_int_equal(trial->world.player.damage_by_slot[trial->inventory->weapon_slot], 40);
        trial_end(trial);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_material_answers_a_bullet_with_its_own_sound),
        cmocka_unit_test(a_mark_lies_on_the_surface),
        cmocka_unit_test(the_weapon_decides_how_a_monster_dies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
