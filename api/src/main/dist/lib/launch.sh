# Starts flagfall, for the launchers of the archive and of a checkout. They set jar, scripts (this folder) and built.

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
    echo "error: flagfall needs Java 17 or later, and ${JAVA_HOME:+$JAVA_HOME/bin/}java was not found." >&2
    exit 1
}

# Java cannot open a file with a non-ASCII name in the plain C locale.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

terminal=false
[ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && terminal=true

brief=false
case " ${*:---help} " in
    *" --help "* | *" -h "* | *" --version "* | *" -V "*) brief=true ;;
esac

# Class-data sharing: the classes of a short run, ready to map. Each Java needs its own copy.
classes=${jar%/*}/classes-$(ls -lL "$java" | cksum | cut -d ' ' -f 1).jsa
if [ ! -f "$classes" ] || [ -n "$(find "$jar" -newer "$classes")" ]; then
    if [ -w "${jar%/*}" ] && { $built || ! $brief; }; then
        $terminal && echo "Preparing flagfall for this Java, once..." >&2
        "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ArchiveClassesAtExit="$classes.$$" -jar "$jar" \
            run --replications 2 --set run.duration=2m --json >/dev/null 2>&1 </dev/null || : >"$classes.$$"
        mv -f "$classes.$$" "$classes" 2>/dev/null || true
    fi
fi

set -- -cp "$jar${FLAGFALL_PLUGINS:+:$FLAGFALL_PLUGINS}" dev.flagfall.api.cli.Flagfall "$@"
# Java passes over a copy that does not fit, and would say so among the results.
[ -s "$classes" ] && set -- -XX:SharedArchiveFile="$classes" '-Xlog:cds*=off' "$@"

. "$scripts/java-options.sh"
$brief && java_options='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData'
# shellcheck disable=SC2086 # The options are several words.
exec "$java" -Dflagfall.terminal=$terminal $java_options "$@"
