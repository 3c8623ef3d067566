"""From what firmware sends to the dots on the glass: through the model, or through simavr."""
from support import BUILD, ROOT, need_file, need_program, rig

STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
PICKY = STRICT + ["-Wconversion", "-Wshadow", "-Wundef", "-Wcast-qual"]
DRIVER = ROOT / "examples/avr-static"

# C for a host program: a callback that prints the log that `frames` reads.
LOGGING_SEND = r"""
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
static void send(void *context, uint8_t chip, bool data, uint8_t byte) {
    (void)context;
    printf("%d %c %02X\n", chip, data ? 'd' : 'c', byte);
}
"""


def frames(case, project, log):
    """The glass at each "show" of a wire log (see glass_rig.c), as lists of rows of # and ."""
    output = case.run_program(rig("glass_rig"), project, input=log).stdout
    return [frame.split() for frame in output.split("\n\n")[:-1]]


def build_for_avr(case, *arguments):
    """Compiles and links ATmega328P firmware, and returns its path."""
    case.run_program(need_program("avr-gcc"), "-mmcu=atmega328p", "-DF_CPU=16000000UL", "-Os",
                     "-std=c99", *STRICT, "-ffunction-sections", "-fdata-sections",
                     "-Wl,--gc-sections", "-o", "firmware.elf", *arguments)
    return case.folder / "firmware.elf"


def build_sketch(case, *sources):
    """Links C++ sources with the Arduino core and the examples' driver, and returns the path."""
    core = need_file("/usr/share/arduino/hardware/arduino/avr/cores/arduino")
    flags = ["-DARDUINO=10819", "-DDECIMAL_DIG=__DECIMAL_DIG__", "-DF_CPU=16000000UL", "-I", core,
             "-I", core.parents[1] / "variants/standard", "-mmcu=atmega328p", "-Os",
             "-ffunction-sections", "-c"]
    cpp = [need_program("avr-g++"), "-std=gnu++11", "-fno-exceptions", *flags]
    case.run_program(*cpp, "-Wall", "-Wextra", "-Werror", "-I", DRIVER, "-I",
                     ROOT / "tests/firmware", "-xc++", *sources)
    case.run_program(*cpp, core / "main.cpp", core / "Print.cpp", core / "abi.cpp")
    case.run_program("avr-gcc", *flags, core / "wiring.c", core / "hooks.c")
    return build_for_avr(case, DRIVER / "lcd.c", *sorted(case.folder.glob("*.o")))


def simulate(case, project, firmware, count, chip="atmega328p"):
    """The first `count` pictures that firmware holds for 20 ms on simavr's two-line HD44780."""
    simulator = need_file(BUILD / "tests/firmware/simulator")
    output = case.run_program(simulator, firmware, count, chip).stdout
    case.assertNotIn("BUSY", output)
    log = []
    for line in output.splitlines():
        if line.startswith("state "):
            ddram, cgram = (bytes.fromhex(word) for word in line.split()[1:])
            for command, data in (0x40, cgram), (0x80, ddram[:40]), (0xC0, ddram[0x40:0x68]):
                log += [f"0 c {command:02X}\n"] + [f"0 d {byte:02X}\n" for byte in data]
            log.append("show\n")
    return frames(case, project, "".join(log))


def previews(case, project, frame=0):
    """What previews show, by "language title"."""
    played = case.run_program(rig("play_rig"), project, frame)
    return dict(zip(played.stderr.splitlines(), frames(case, project, played.stdout)))
