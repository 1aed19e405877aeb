# Sets java_options, for the launcher and the benchmarks. docs/performance.md says what they gain.

# With its usual inlining, the JIT compiler spends seconds on the agents' receive methods.
java_options='-XX:FreqInlineSize=100 -XX:InlineSmallCode=1000'

# From Java 24 on, these would each print a warning at every start.
java_options="$java_options -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED"

# Replications are batch work, which the parallel collector does fastest. Java refuses two collectors.
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) java_options="$java_options -XX:+UseParallelGC" ;;
esac

# Where the system has no huge pages, asking for them prints a warning among the results.
if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    java_options="$java_options -XX:+UseTransparentHugePages"
fi

java_options="$java_options ${JAVA_OPTS:-}"
