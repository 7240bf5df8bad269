# Run while the portable layout is installed: adds the libraries and fonts that `program` needs and a desktop
# may lack.
cmake_policy(VERSION 3.18)
set(folder "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}")

# These, and whatever only they need, are left to a Linux desktop. They must match its kernel, drivers and
# servers, or are loaded by libraries that do, which an older copy of ours would break.
set(desktop_libraries
    "ld-.*" "lib(c|m|mvec|dl|rt|pthread|resolv)" libgcc_s "libstdc\\+\\+"
    "lib(GL|EGL|OpenGL|vulkan|drm|gbm|wayland|xcb|xkbcommon).*" "libX(11|11-xcb|ext|cursor|i|fixes|randr|render)"
    "lib(asound|pulse|pipewire).*" "lib(sndfile|ogg|vorbis|opus|mpg123)"
    "lib(dbus-1|udev|systemd)" "libg(lib|object|module|thread|io)-2\\.0"
    "lib(z|zstd|lzma|png16|readline|tinfo)")

# Copies the licence notice of a library or a font out of the package that it came from, and names that package's source.
function(add_notice library)
    get_filename_component(name "${library}" NAME)
    get_filename_component(real "${library}" REALPATH)
    if(EXISTS /etc/debian_version)
        # dpkg may know a file in /usr/lib by its older place in /lib.
        string(REGEX REPLACE "^/usr" "*" pattern "${real}")
        execute_process(COMMAND dpkg-query --search "${pattern}" OUTPUT_VARIABLE owner)
        string(REGEX MATCH "^([^: ]+)[^: ]*(:[^: ]+)?" owner "${owner}")
        set(notices "/usr/share/doc/${CMAKE_MATCH_1}/copyright")
        execute_process(COMMAND dpkg-query --show [[--showformat=${source:Package} ${source:Version}]] "${owner}"
                        OUTPUT_VARIABLE source)
    else()
        execute_process(COMMAND rpm -qf --queryformat "%{SOURCERPM}" "${real}" OUTPUT_VARIABLE source)
        execute_process(COMMAND rpm -qf --licensefiles "${real}" OUTPUT_VARIABLE notices)
        string(REGEX MATCHALL "/[^\n]+" notices "${notices}")
    endif()
    if(NOT source OR NOT notices)
        message(FATAL_ERROR "neither dpkg nor rpm has a licence notice for ${library}, so it cannot be bundled")
    endif()
    file(APPEND "${folder}/licences/SOURCES.txt" "${name}: ${source}\n")
    foreach(notice IN LISTS notices)
        file(READ "${notice}" text)
        file(APPEND "${folder}/licences/${name}.txt" "${text}")
    endforeach()
endfunction()

# platform/file_fonts.c looks for these in fonts/. Windows and macOS have fonts of their own that serve.
function(bundle_fonts)
    foreach(name DejaVuSerif.ttf DejaVuSans.ttf)
        file(GLOB_RECURSE found "/usr/share/fonts/${name}")
        if(found)
            list(GET found 0 font)
            get_filename_component(real "${font}" REALPATH)
            file(INSTALL "${real}" DESTINATION "${folder}/fonts" RENAME ${name})
            add_notice("${font}")
        elseif(name STREQUAL "DejaVuSerif.ttf")
            message(FATAL_ERROR "found no ${name} under /usr/share/fonts; ./run installs it")
        endif()
    endforeach()
endfunction()

function(bundle_for_linux)
    list(JOIN desktop_libraries "|" left)
    file(GET_RUNTIME_DEPENDENCIES EXECUTABLES "${program}" RESOLVED_DEPENDENCIES_VAR libraries
         PRE_EXCLUDE_REGEXES "^(${left})\\.so")
    file(REMOVE_RECURSE "${folder}/licences")
    file(WRITE "${folder}/licences/SOURCES.txt"
         "Each file in lib/ and fonts/ is an unchanged copy, built from this source package:\n\n")
    foreach(library IN LISTS libraries)
        get_filename_component(name "${library}" NAME)
        get_filename_component(real "${library}" REALPATH)
        file(INSTALL "${real}" DESTINATION "${folder}/lib" RENAME "${name}")
        add_notice("${library}")
    endforeach()
    bundle_fonts()
    # Debian's notices point to these for the full texts.
    if(EXISTS /usr/share/common-licenses)
        file(INSTALL /usr/share/common-licenses DESTINATION "${folder}/licences")
    endif()
endfunction()

# A DLL lies with its import library, or in bin/ next to that folder.
function(bundle_for_windows)
    set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
    set(CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL objdump)
    set(CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND "${objdump}")
    list(TRANSFORM library_folders APPEND /../bin OUTPUT_VARIABLE program_folders)
    file(GET_RUNTIME_DEPENDENCIES EXECUTABLES "${program}" DIRECTORIES ${program_folders} ${library_folders}
         RESOLVED_DEPENDENCIES_VAR libraries UNRESOLVED_DEPENDENCIES_VAR left
         PRE_EXCLUDE_REGEXES "^(api|ext)-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32")
    file(INSTALL ${libraries} DESTINATION "${folder}")
    # A cross build cannot find Windows' own libraries, and needs none of them.
    list(FILTER left EXCLUDE REGEX
         "^((advapi|gdi|imm|kernel|ole|oleaut|shell|user)32|msvcrt|ucrtbase|setupapi|version|winmm)\\.dll$")
    if(left)
        message(FATAL_ERROR "found no ${left}, by that exact name, in ${program_folders};${library_folders}")
    endif()
endfunction()

# Changing a library's paths spoils its signature, and Apple's processors run nothing unsigned.
function(bundle_for_macos)
    include(BundleUtilities)
    set(BU_CHMOD_BUNDLE_ITEMS ON)
    fixup_bundle("${folder}/Gloamgate.app" "" "/opt/homebrew/lib;/usr/local/lib")
    execute_process(COMMAND codesign --force --deep --sign - "${folder}/Gloamgate.app" RESULT_VARIABLE failed)
    if(failed)
        message(FATAL_ERROR "could not sign ${folder}/Gloamgate.app")
    endif()
endfunction()

if(system STREQUAL "Windows")
    bundle_for_windows()
elseif(system STREQUAL "Darwin")
    bundle_for_macos()
else()
    bundle_for_linux()
endif()
