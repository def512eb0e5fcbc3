# From interface.h, write a C program that compiles and links only if the present headers and library
# still offer all of it: each function with its type, each constant with its value, and each member
# of a struct at its place.

function assert(condition, subject) {
    checks = checks "_Static_assert(" condition ", \"" subject " has changed\");\n"
}

function check_member(member,    now, then) {
    now = "((struct " tag " *)0)->" member
    then = "((struct released_" tag " *)0)->" member
    assert("offsetof(struct " tag ", " member ") == offsetof(struct released_" tag ", " member ")",
           "the place of " tag "." member)
    assert("sizeof(&" now " - &" then ")", "the type of " tag "." member)
}

function check_members(line,    count, parts, i) {
    if (match(line, /\(\*[a-z_]+\)/))
        return check_member(substr(line, RSTART + 2, RLENGTH - 3))
    count = split(line, parts, ",")
    for (i = 1; i <= count; i++) {
        sub(/(\[.*)?;/, "", parts[i])
        match(parts[i], /[a-z_]+$/)
        check_member(substr(parts[i], RSTART))
    }
}

function check_constants(line,    name) {
    sub(/^enum [a-z_]+/, "enum", line)
    for (; match(line, /[A-Z][A-Z_]+/); line = substr(line, RSTART + RLENGTH)) {
        name = substr(line, RSTART, RLENGTH)
        printf "%sRELEASED_%s", substr(line, 1, RSTART - 1), name
        assert("(int)" name " == (int)RELEASED_" name, name)
    }
    print line
}

BEGIN {
    # Only the library makes these, one at a time, so they may grow at the end.
    may_grow["device"] = may_grow["driver_font"] = may_grow["font"] = may_grow["glyph"] = 1
}

/^\/\* [a-z]+\/[a-z]+\.h \*\/$/ { print "#include \"" $2 "\""; next }
/^(#|\/\*| \*|$)/ { next }
/^static inline /, /^}/ { next }
/^enum .*\{/, /};/ { check_constants($0); next }
/^struct [a-z_]+ \{/ { tag = $2; print "struct released_" tag " {"; next }
tag != "" && /^};/ {
    if (!(tag in may_grow))
        assert("sizeof(struct " tag ") == sizeof(struct released_" tag ")", "the size of " tag)
    tag = ""
}
tag != "" { check_members($0) }
/^[a-z_]/ && !/^typedef/ && match($0, /[a-z_]+\(/) {
    functions = functions "    (void (*)(void))" substr($0, RSTART, RLENGTH - 1) ",\n"
}
{ print }

END {
    print checks "void (*volatile functions[])(void) = {\n" functions "};"
    print "int main(void) { return !functions[0]; }"
}
