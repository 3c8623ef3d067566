# cgramc inside another project, as through FetchContent. That project's compiler and flags may be
# for a microcontroller, so cgramc gets a build tree of its own, with the host's compiler.

set(CGRAMC_HOST_OPTIONS "" CACHE STRING
    "CMake options for building cgramc itself, such as -DCMAKE_C_COMPILER=clang")

set(tree "${PROJECT_BINARY_DIR}/host")
set(environment --unset=MAKEFLAGS)
if(CMAKE_CROSSCOMPILING)
    foreach(variable CC CFLAGS CPPFLAGS LDFLAGS CMAKE_TOOLCHAIN_FILE
                     PKG_CONFIG PKG_CONFIG_LIBDIR PKG_CONFIG_SYSROOT_DIR)
        list(APPEND environment --unset=${variable})
    endforeach()
endif()
cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)
file(GLOB_RECURSE inputs tools/* charsets/* fonts/*)
string(REPLACE " Multi-Config" "" generator "${CMAKE_GENERATOR}")

add_custom_command(
    OUTPUT "${tree}/cgramc"
    COMMAND "${CMAKE_COMMAND}" -E env ${environment}
            "${CMAKE_COMMAND}" -S "${PROJECT_SOURCE_DIR}" -B "${tree}" -G "${generator}"
            "-DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM}" -DCGRAMC_TESTS=OFF
            "-DCMAKE_RUNTIME_OUTPUT_DIRECTORY=$<1:${tree}>" ${CGRAMC_HOST_OPTIONS}
    COMMAND "${CMAKE_COMMAND}" -E env ${environment}
            "${CMAKE_COMMAND}" --build "${tree}" --target cgramc --parallel ${jobs}
    COMMAND "${CMAKE_COMMAND}" -E touch_nocreate "${tree}/cgramc"
    DEPENDS ${inputs} "${PROJECT_SOURCE_DIR}/CMakeLists.txt"
    COMMENT "Building cgramc for the host"
    VERBATIM)
add_custom_target(cgramc_host DEPENDS "${tree}/cgramc")

add_executable(cgramc::cgramc IMPORTED GLOBAL)
set_target_properties(cgramc::cgramc PROPERTIES IMPORTED_LOCATION "${tree}/cgramc")
add_dependencies(cgramc::cgramc cgramc_host)

include("${CMAKE_CURRENT_LIST_DIR}/AddAssets.cmake")
