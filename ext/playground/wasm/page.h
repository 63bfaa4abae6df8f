// What the page supplies, in worker/database.js.
#ifndef PLAYGROUND_PAGE_H
#define PLAYGROUND_PAGE_H

#define FROM_PAGE(name) __attribute__((import_module("page"), import_name(#name)))

FROM_PAGE(now) double page_now(void);  // in milliseconds since 1970
FROM_PAGE(randomize) void page_randomize(char *bytes, int size);
FROM_PAGE(poll) void page_poll(void);

#endif
