# Turns data files into C, so that the binary needs nothing beside it.
# Included, it defines cgramc_embed; run with -P, it converts one file.

if(CMAKE_SCRIPT_MODE_FILE)
    file(READ "${INPUT}" hex HEX)
    string(REPEAT "[0-9a-f]" 48 line)
    string(REGEX REPLACE "(${line})" "\\1\n" hex "${hex}")
    string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
    file(WRITE "${OUTPUT}" "const unsigned char ${SYMBOL}[] = {\n${bytes}0};\n")
    return()
endif()

# Sets `result` to a C file that defines embedded_files for the given paths in the source tree.
function(cgramc_embed result)
    set(folder "${PROJECT_BINARY_DIR}/embedded")
    set(paths ${ARGN})
    list(SORT paths)
    set(includes "")
    set(entries "")
    set(parts "")
    foreach(path IN LISTS paths)
        string(MAKE_C_IDENTIFIER "embedded_${path}" symbol)
        add_custom_command(
            OUTPUT "${folder}/${symbol}.inc"
            COMMAND "${CMAKE_COMMAND}" "-DINPUT=${PROJECT_SOURCE_DIR}/${path}"
                    "-DOUTPUT=${folder}/${symbol}.inc" "-DSYMBOL=${symbol}"
                    -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
            DEPENDS "${PROJECT_SOURCE_DIR}/${path}" "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
            COMMENT "Embedding ${path}"
            VERBATIM)
        list(APPEND parts "${folder}/${symbol}.inc")
        string(APPEND includes "static\n#include \"${symbol}.inc\"\n")
        string(APPEND entries "    {\"${path}\", (const char *)${symbol}, sizeof ${symbol} - 1},\n")
    endforeach()
    list(LENGTH paths count)
    file(CONFIGURE OUTPUT "${folder}/embedded_files.c" CONTENT "#include \"base/embedded.h\"
${includes}const EmbeddedFile embedded_files[] = {
${entries}    {0, 0, 0}};
const size_t embedded_file_count = ${count};
")
    set(${result} "${folder}/embedded_files.c" ${parts} PARENT_SCOPE)
endfunction()
