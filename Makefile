# make          builds build/sima.so
# make demo     shows a short tour             make paper    reruns the paper
# make test     runs the tests                 make bench    measures speed and memory
# make install  installs under PREFIX          make clean    removes build/
#
# tests/tests.mk and ext/packaging/packaging.mk have the rest. Every target but plain `make` and the
# packaging ones first installs what it lacks on Debian or Ubuntu; INSTALL_MISSING=no stops that.

BUILD ?= build
CFLAGS ?= -O3
SQLITE3 ?= sqlite3
ZLIB ?= -lz
GENOME ?= /usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz
export CC SQLITE3 GENOME

VERSION := $(shell sed -n 's/^.define SIMA_VERSION "\(.*\)"/\1/p' core/sima.h)
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wmissing-prototypes
COMPILE = $(CC) -std=c11 -Icore -Iext $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
REQUIRE := sh ext/packaging/require.sh
MAKEFLAGS += --no-print-directory

TARGET := $(shell $(CC) -dumpmachine 2>/dev/null)
ifneq (,$(findstring darwin,$(TARGET)))
  SO := dylib
  SHARED := -dynamiclib
else ifneq (,$(findstring mingw,$(TARGET)))
  SO := dll
  SHARED := -shared -static
else
  SO := so
  SHARED := -shared
endif

CORE_SOURCES := $(sort $(wildcard core/*.c core/*/*.c))
EXT_SOURCES := $(sort $(wildcard ext/*.c ext/*/*.c))
HEADERS := $(sort $(wildcard core/*.h core/*/*.h core/*/*.inc ext/*.h ext/*/*.h))
CORE_OBJECTS := $(CORE_SOURCES:%.c=$(BUILD)/%.o)
EXT_OBJECTS := $(EXT_SOURCES:%.c=$(BUILD)/%.o)
EXTENSION := $(BUILD)/sima.$(SO)

.PHONY: all demo paper clean
.DELETE_ON_ERROR:

all: $(EXTENSION)

$(EXTENSION): $(CORE_OBJECTS) $(EXT_OBJECTS)
	$(CC) $(CFLAGS) $(SHARED) $(LDFLAGS) -o $@ $^ $(ZLIB)

$(BUILD)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -fPIC -fvisibility=hidden -c -o $@ $<

clean:
	rm -rf $(BUILD)
