# Split a .cases file (see README in this folder) into one numbered folder per case under `out`.
# A folder holds name, command, input, the expected stdout, stderr and status, `source` (the case
# without its expectations) and work/, where the command runs. Prints the number of cases.

function start(file) {
    if (target != "")
        close(target)
    target = file
    printf "" > target
}

function put(file, text) {
    print text > (folder "/" file)
    close(folder "/" file)
}

/^=== / {
    if (source != "")
        close(source)
    folder = out "/" ++count
    system("mkdir -p '" folder "/work'")
    source = folder "/source"
    put("name", substr($0, 5))
    put("status", 0)
    start(folder "/input")
    start(folder "/stdout")
    start(folder "/stderr")
    start(folder "/command")
    section = "command"
    print > source
    next
}
count == 0 { print > (out "/preamble"); next }
/^--- (stdout|stderr)$/ { section = "expected"; start(folder "/" $2); next }
/^--- status [0-9]+$/ { section = "none"; put("status", $3); next }
/^--- input$/ { section = "given"; start(folder "/input"); print > source; next }
/^--- file [^ ]+$/ {
    section = "given"
    parent = $3
    if (sub(/\/[^\/]*$/, "", parent))
        system("mkdir -p '" folder "/work/" parent "'")
    start(folder "/work/" $3)
    print > source
    next
}
section == "command" && /^\$ / { print substr($0, 3) > target }
section == "command" && /./ || section == "given" { print > source }
section == "given" || section == "expected" { print > target }
END { print count + 0 }
