#ifndef _SYS_REBOOT_H
#define _SYS_REBOOT_H 1

#include <features.h>

#define RB_DISABLE_CAD 0
#define RB_AUTOBOOT 0x1234567
#define RB_POWER_OFF 0x4321FEDC
#define RB_KEXEC 0x45584543
#define RB_ENABLE_CAD 0x89ABCDEF
#define RB_HALT_SYSTEM 0xCDEF0123
#define RB_SW_SUSPEND 0xD000FCE2

__BEGIN_DECLS

int reboot(int) __THROW;

__END_DECLS

#endif
