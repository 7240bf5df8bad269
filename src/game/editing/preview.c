#include "preview.h"

LevelPreview *preview_update(LevelPreview *earlier, Editor *editor, Workers *workers)
{
    const int revision = editor_view(editor).revision;
    if (earlier && earlier->revision == revision) {
        return earlier;
    }
    LevelPreview *preview = memory_make(1, sizeof *preview);
    preview->map = editor_hold_map(editor);
    preview->revision = revision;
    Diagnostics problems = {0};
    world_make(&preview->world, preview->map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    preview->builder = scene_builder_make_after(earlier ? earlier->builder : NULL, preview->map,
                                                &preview->world, workers, &problems);
    editor_report(editor, &problems);
    diagnostics_free(&problems);
    preview_free(earlier);
    return preview;
}

void preview_free(LevelPreview *preview)
{
    if (preview) {
        scene_builder_free(preview->builder);
        world_free(&preview->world);
        editor_release_map(preview->map);
        free(preview);
    }
}

Camera preview_pose(LevelPreview *preview, float fov_degrees, float aspect)
{
    const ViewParams view_params = {.between_ticks = 1, .fov_degrees = fov_degrees, .bodiless = true};
    return scene_builder_build(preview->builder, &preview->world, &view_params, aspect);
}
