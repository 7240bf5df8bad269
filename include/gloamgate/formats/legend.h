/* The characters that every map can use without defining them. */
#ifndef GLOAMGATE_FORMATS_LEGEND_H
#define GLOAMGATE_FORMATS_LEGEND_H

typedef struct BuiltinSymbol {
    char symbol;
    const char *cell; /* its legend entry, in JSON */
} BuiltinSymbol;

/* Ends with a symbol of 0. */
extern const BuiltinSymbol builtin_legend[];

#endif
