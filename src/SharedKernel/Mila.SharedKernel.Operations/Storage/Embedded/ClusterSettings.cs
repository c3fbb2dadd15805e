namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>How a new cluster is set up. The settings go into its postgresql.conf, where an operator may change them.</summary>
internal static class ClusterSettings
{
    private static readonly string[] Everywhere =
    [
        "max_connections=200",
        "shared_buffers=256MB",
        "work_mem=16MB",
        "random_page_cost=1.1",

        // For queries this short, compiling them or starting workers costs more than it saves.
        "jit=off",
        "max_parallel_workers_per_gather=0",

        "timezone=UTC",
        "log_timezone=UTC",

        // Nothing replicates from this server. Commits are still flushed.
        "wal_level=minimal",
        "max_wal_senders=0",

        // Statements and their details hold members' data.
        "log_min_error_statement=panic",
        "log_error_verbosity=terse",
        "log_checkpoints=off",
    ];

    private static string[] Listening => OperatingSystem.IsWindows()
        ? ["listen_addresses='127.0.0.1'"]
        : ["listen_addresses=''", "unix_socket_directories='.'", "unix_socket_permissions=0700"];

    // A container's /dev/shm has only 64 MB.
    private static string[] SharedMemory => OperatingSystem.IsLinux() ? ["dynamic_shared_memory_type=sysv"] : [];

    // ICU sorts, but pg_trgm and text search ask the C library what a letter is.
    private static string Letters => OperatingSystem.IsLinux() ? "C.UTF-8" : OperatingSystem.IsWindows() ? "en-US" : "en_US.UTF-8";

    public static string[] ForInitdb =>
        ["--encoding=UTF8", "--locale-provider=icu", "--icu-locale=und", "--locale=C", $"--lc-ctype={Letters}"];

    public static string[] ForConfigurationFile => [.. Everywhere, .. Listening, .. SharedMemory];
}
