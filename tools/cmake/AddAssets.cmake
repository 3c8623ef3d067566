# cgramc_add_assets(<target> PROJECT <file> [OUTPUT_DIR <folder>] [PREVIEW] [OPTIONS <option>...])
#
# Compiles a cgramc project for a target, and again whenever one of its inputs changes.
# docs/build-systems.md describes the arguments.

cmake_policy(VERSION 3.20)

# Sets `name` and `files`. The build tool must know the outputs before cgramc has run, or even been
# built, so the three keys that decide them are read here.
function(_cgramc_read_outputs project)
    file(READ "${project}" json)
    string(REGEX MATCH "{.*" json "${json}") # without a byte-order mark
    string(JSON kind ERROR_VARIABLE broken TYPE "${json}")
    if(broken)
        message(WARNING "${project} is not JSON in UTF-8; the build will say more.")
    endif()
    foreach(key name slots split)
        string(JSON ${key} ERROR_VARIABLE absent GET "${json}" ${key})
    endforeach()
    if(NOT name MATCHES "^[A-Za-z0-9_]+$")
        set(name ui)
    endif()
    set(files "${name}.h")
    if(split)
        list(APPEND files "${name}.c")
    endif()
    if(slots STREQUAL "runtime")
        list(APPEND files cgram.h cgram.c)
    endif()
    set(name "${name}" PARENT_SCOPE)
    set(files "${files}" PARENT_SCOPE)
endfunction()

# CMake passes [ and ? to the shell without quotes, so a[1]/cgramc.json becomes a1/cgramc.json where
# that exists.
function(_cgramc_warn_of_other_matches project)
    file(GLOB matches "${project}")
    list(REMOVE_ITEM matches "${project}")
    if(matches AND project MATCHES "[[?]" AND CMAKE_HOST_UNIX)
        message(WARNING "cgramc_add_assets: the shell reads ${project} as a pattern, and will give "
                        "cgramc ${matches}. Rename one of the two folders.")
    endif()
endfunction()

function(_cgramc_add_sources target folder files)
    list(FILTER files INCLUDE REGEX "\\.c$")
    if(files AND NOT CMAKE_C_COMPILER_LOADED)
        message(FATAL_ERROR "cgramc_add_assets: these assets have C files; add C to project().")
    endif()
    # All runtime projects of a target share one copy of the runtime.
    get_target_property(has_runtime ${target} CGRAMC_HAS_RUNTIME)
    if(has_runtime)
        list(REMOVE_ITEM files cgram.c)
    elseif("cgram.c" IN_LIST files)
        set_target_properties(${target} PROPERTIES CGRAMC_HAS_RUNTIME ON)
    endif()
    list(TRANSFORM files PREPEND "${folder}/")
    target_sources(${target} PRIVATE ${files})
    # The target may have been defined in another folder, which has not seen the step.
    set_source_files_properties(${files} TARGET_DIRECTORY ${target} PROPERTIES GENERATED ON)
endfunction()

# Further arguments go to cgramc build. An unchanged header keeps its time, so a stamp records that
# the step has run.
function(_cgramc_add_step step stamp project outputs)
    cmake_policy(PUSH)
    # The build folder's own path stays out of the depfile, which could not hold every such path.
    file(RELATIVE_PATH stamp_in_depfile "${CMAKE_CURRENT_BINARY_DIR}" "${stamp}")
    set(depfile "${stamp}.d")
    set(reader cmake)
    set(forget_old_inputs "")
    if(CMAKE_GENERATOR MATCHES "Ninja")
        set(reader ninja)
    endif()
    if(CMAKE_GENERATOR MATCHES "Ninja" AND CMAKE_VERSION VERSION_LESS 3.28)
        # CMake's copy of a depfile loses the escapes of # and $, so Ninja gets the original. Later
        # versions deprecate this.
        cmake_policy(SET CMP0116 OLD)
        file(RELATIVE_PATH stamp_in_depfile "${CMAKE_BINARY_DIR}" "${stamp}")
        set(depfile "${stamp_in_depfile}.d")
    elseif(CMAKE_GENERATOR MATCHES "Makefiles")
        # CMake adds each depfile to the earlier ones, so a deleted input would rebuild for ever.
        set(forget_old_inputs
            COMMAND "${CMAKE_COMMAND}" -E rm -f "CMakeFiles/${step}.dir/compiler_depend.internal")
    endif()
    # Only the npm package has these: Node.js, and the WebAssembly that it runs.
    get_property(launcher TARGET cgramc::cgramc PROPERTY CGRAMC_LAUNCHER)
    get_property(module TARGET cgramc::cgramc PROPERTY CGRAMC_MODULE)
    add_custom_command(
        OUTPUT "${stamp}"
        BYPRODUCTS ${outputs}
        COMMAND ${launcher} "$<TARGET_FILE:cgramc::cgramc>" build "${project}" ${ARGN}
                --depfile "${stamp}.d" --depfile-target "${stamp_in_depfile}" --depfile-for ${reader}
        ${forget_old_inputs}
        COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
        DEPENDS "${project}" "$<TARGET_FILE:cgramc::cgramc>" ${module}
        DEPFILE "${depfile}"
        COMMENT "Compiling the assets in ${project}"
        VERBATIM)
    add_custom_target(${step} DEPENDS "${stamp}")
    add_dependencies(${step} cgramc::cgramc)
    cmake_policy(POP)
endfunction()

function(cgramc_add_assets)
    cmake_parse_arguments(PARSE_ARGV 0 arg "PREVIEW" "TARGET;PROJECT;OUTPUT_DIR" "OPTIONS")
    set(target ${arg_TARGET} ${arg_UNPARSED_ARGUMENTS})
    if(NOT TARGET "${target}" OR NOT arg_PROJECT)
        message(FATAL_ERROR "usage: cgramc_add_assets(<existing target> PROJECT <file> "
                            "[OUTPUT_DIR <folder>] [PREVIEW] [OPTIONS <option>...])")
    endif()
    get_filename_component(project "${arg_PROJECT}" ABSOLUTE)
    if(NOT EXISTS "${project}")
        message(FATAL_ERROR "cgramc_add_assets: there is no project file ${project}")
    endif()
    _cgramc_warn_of_other_matches("${project}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${project}")
    _cgramc_read_outputs("${project}")
    set(step "${target}_${name}_assets")
    if(TARGET ${step})
        message(FATAL_ERROR "cgramc_add_assets: ${target} already has a project named ${name}; "
                            "give ${project} a \"name\" of its own.")
    endif()

    set(work "${CMAKE_CURRENT_BINARY_DIR}/${step}.cgramc")
    set(folder "${work}")
    if(arg_OUTPUT_DIR)
        get_filename_component(folder "${arg_OUTPUT_DIR}" ABSOLUTE
                               BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    endif()
    if(NOT arg_PREVIEW)
        list(APPEND arg_OPTIONS --no-preview)
    endif()
    # Projects that share a folder both write the runtime, but only one rule may claim it.
    list(TRANSFORM files PREPEND "${folder}/" OUTPUT_VARIABLE outputs)
    get_property(claimed GLOBAL PROPERTY CGRAMC_OUTPUTS)
    list(REMOVE_ITEM outputs ${claimed} "")
    set_property(GLOBAL APPEND PROPERTY CGRAMC_OUTPUTS ${outputs})

    _cgramc_add_step(${step} "${work}/stamp" "${project}" "${outputs}"
                     -o "${folder}" ${arg_OPTIONS})
    add_dependencies(${target} ${step})
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${folder}>")
    _cgramc_add_sources(${target} "${folder}" "${files}")
endfunction()
