/* The pass before cJSON, which accepts only strict JSON and keeps no positions. */
#ifndef GLOAMGATE_BASE_JSON_SCAN_H
#define GLOAMGATE_BASE_JSON_SCAN_H

#include "gloamgate/base/json.h"

/* The offset of a value that the scan made up, and has already reported as missing. */
enum { JSON_MISSING = -1 };

/* Rewrites the file's source as strict JSON, and fills in its comments and its marks: a blank one, then one
 * for each value in the order written. Syntax errors are reported and repaired. False if it had to give up.
 */
bool json_scan(JsonFile *file, int value_limit, Text *strict);

#endif
