/* Opens every generated header. common_template explains how these files are copied. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Tables stay in flash and are read through these. To port, define all five beforehand. */
#ifndef PFX_FLASH
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define PFX_FLASH PROGMEM
#define PFX_READ_BYTE(address) pgm_read_byte(address)
#define PFX_READ_WORD(address) pgm_read_word(address)
#define PFX_READ_LONG(address) pgm_read_dword(address)
#define PFX_READ_POINTER(address) pgm_read_ptr(address)
#else
#if defined(__SDCC_mcs51) || defined(__SDCC_ds390)
#define PFX_FLASH __code
#else
#define PFX_FLASH
#endif
#define PFX_READ_BYTE(address) (*(address))
#define PFX_READ_WORD(address) (*(address))
#define PFX_READ_LONG(address) (*(address))
#define PFX_READ_POINTER(address) (*(address))
#endif
#endif

/* What the firmware does not use is dropped, with no warning. */
#if defined(__GNUC__)
#define PFX_PRIVATE static __attribute__((unused))
#define PFX_HELPER static inline __attribute__((unused))
#else
#define PFX_PRIVATE static
#define PFX_HELPER static
#endif
#if PFX_HAS_SPLIT
#define PFX_TABLE
#define PFX_FUNCTION
#else
#define PFX_TABLE PFX_PRIVATE
#define PFX_FUNCTION PFX_HELPER
#endif

/* Writes one byte to the controller and waits until it is ready for the next. `data` is RS; `chip`
 * is 1 for the lower half of a 40x4. On an 8051, put PFX_REENTRANT after the parameters. */
#if defined(__SDCC_mcs51) || defined(__SDCC_ds390)
#define PFX_REENTRANT __reentrant
#else
#define PFX_REENTRANT
#endif
typedef void (*pfx_send)(void *context, uint8_t chip, bool data, uint8_t byte) PFX_REENTRANT;
