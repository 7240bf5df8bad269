# Installing and packaging. Each layout is an install component, and is one that platform/paths.c looks for:
#
#   system    bin/ and share/ under a prefix; what a plain "cmake --install" gives
#   debian    what a .deb adds to that
#   portable  one folder, or a macOS bundle, with the libraries and fonts that a desktop may lack
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# install_game(DATA_FOLDER MANUAL_FOLDER [OPTIONS OF install])
function(install_game data manual)
    install(DIRECTORY ${PROJECT_SOURCE_DIR}/assets ${PROJECT_SOURCE_DIR}/maps DESTINATION ${data} ${ARGN}
            REGEX "/assets/(forge|desktop)$" EXCLUDE)
    install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual} ${ARGN})
    install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${manual} ${ARGN})
endfunction()

# The program finds its files at ../share/gloamgate, so these folders are fixed and only the prefix is free.
install(TARGETS gloamgate DESTINATION bin COMPONENT system)
install_game(share/gloamgate share/doc/gloamgate COMPONENT system)
if(UNIX)
    configure_file(gloamgate.6.in gloamgate.6 @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/gloamgate.6 DESTINATION share/man/man6 COMPONENT system)
endif()
if(UNIX AND NOT APPLE)
    install(FILES gloamgate.desktop DESTINATION share/applications COMPONENT system)
    install(FILES gloamgate.metainfo.xml DESTINATION share/metainfo RENAME invalid.gloamgate.game.metainfo.xml
            COMPONENT system)
    foreach(size 16 32 48 64 128)
        install(FILES icons/${size}.png DESTINATION share/icons/hicolor/${size}x${size}/apps RENAME gloamgate.png
                COMPONENT system)
    endforeach()
    install(FILES ../ui/icon.png DESTINATION share/icons/hicolor/256x256/apps RENAME gloamgate.png COMPONENT system)
endif()

# The portable program is the same code, linked again in the way that its layout needs.
set(portable COMPONENT portable EXCLUDE_FROM_ALL)
add_executable(portable)
target_link_libraries(portable PRIVATE cli)
set_target_properties(portable PROPERTIES OUTPUT_NAME gloamgate)
install(TARGETS portable DESTINATION . ${portable})
if(APPLE)
    set_target_properties(portable PROPERTIES OUTPUT_NAME Gloamgate MACOSX_BUNDLE ON
        MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_SOURCE_DIR}/Info.plist.in
        MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION})
    install(FILES icons/gloamgate.icns DESTINATION Gloamgate.app/Contents/Resources ${portable})
    install_game(Gloamgate.app/Contents/Resources . ${portable})
else()
    install_game(. . ${portable})
endif()
if(WIN32)
    # build/gloamgate.exe stays a console program, which a shell waits for; the one to double-click is windowed.
    configure_file(gloamgate.rc.in gloamgate.rc @ONLY)
    target_sources(portable PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/gloamgate.rc)
    set_target_properties(portable PROPERTIES WIN32_EXECUTABLE ON)
elseif(NOT APPLE)
    # The older RPATH, unlike RUNPATH, also serves the libraries' own needs, so they are bundled unchanged.
    set_target_properties(portable PROPERTIES INSTALL_RPATH "$ORIGIN/lib" BUILD_WITH_INSTALL_RPATH ON)
    target_link_options(portable PRIVATE LINKER:--disable-new-dtags)
endif()
install(CODE "set(program [[$<TARGET_FILE:portable>]])
              set(objdump [[${CMAKE_OBJDUMP}]])
              set(library_folders [[${SDL_LIBRARY_DIRS};${ZLIB_LIBDIR};${LIBZIP_LIBDIR};${CJSON_LIBDIR};${TILED_LIBRARY_DIRS};${FREETYPE_LIBDIR}]])
              set(system ${CMAKE_SYSTEM_NAME})" ${portable})
install(SCRIPT bundle_libraries.cmake ${portable})

set(CPACK_PACKAGE_VENDOR "The Gloamgate authors")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR} <authors@gloamgate.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "first-person shooter in folded space")
set(CPACK_PACKAGE_DESCRIPTION
"An observatory-monastery has folded in on itself at dusk, and the machines
that kept it still do. Climb from its flooded crypts to the orrery and shut
the gate. Levels are text files, and the tools to make and check them are
part of the game.")
string(TOLOWER "gloamgate-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" CPACK_PACKAGE_FILE_NAME)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_SOURCE_DIR}/choose_layout.cmake)
set(CPACK_GAME_BUILD_FOLDER ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
if(WIN32 OR APPLE)
    set(CPACK_GENERATOR ZIP)
else()
    set(CPACK_GENERATOR TGZ)
endif()
if(EXISTS /etc/debian_version AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    list(APPEND CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION games)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-dejavu-core)
    configure_file(debian.cmake.in debian.cmake @ONLY)
    install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/debian.cmake COMPONENT debian EXCLUDE_FROM_ALL)
endif()
include(CPack)
