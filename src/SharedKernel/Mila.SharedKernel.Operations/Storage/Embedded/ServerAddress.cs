using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using Npgsql;

namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>Where a cluster's server listens: a socket in the cluster's private folder, or on Windows a port with a password.</summary>
internal abstract class ServerAddress(string host, int port, string? password) : IDisposable
{
    public const string SocketName = ".s.PGSQL.5432";

    public int Port => port;

    public string ConnectionString { get; } = new NpgsqlConnectionStringBuilder
    {
        Host = host,
        Port = port,
        Username = Cluster.Role,
        Password = password,
        Database = Cluster.Database,
        SslMode = SslMode.Disable,
        GssEncryptionMode = GssEncryptionMode.Disable,
    }.ConnectionString;

    public static ServerAddress Of(Cluster cluster) => OperatingSystem.IsWindows() ? new Loopback(cluster) : UnixSocket.In(cluster.Path);

    /// <summary>Whether a server is there, ready or not.</summary>
    public abstract bool Answers();

    public virtual void Dispose()
    {
    }

    private sealed class UnixSocket(string folder, SafeFileHandle? alias) : ServerAddress(folder, 5432, password: null)
    {
        // 107 bytes on Linux, 103 on macOS.
        private const int LongestPath = 103;
        private const int ReadOnlyAndCloseOnExec = 0x80000;

        private readonly UnixDomainSocketEndPoint _endPoint = new(Path.Combine(folder, SocketName));

        public static UnixSocket In(string folder)
        {
            // Npgsql reads commas and colons as a list of hosts and ports.
            if (Encoding.UTF8.GetByteCount(Path.Combine(folder, SocketName)) <= LongestPath && folder.IndexOfAny([',', ':']) < 0)
            {
                return new(folder, alias: null);
            }

            // An open folder has a second, short name, which needs no temporary link and ends with this process.
            var descriptor = OperatingSystem.IsLinux() ? Open(Encoding.UTF8.GetBytes($"{folder}\0"), ReadOnlyAndCloseOnExec) : -1;
            return descriptor >= 0
                ? new($"/proc/{Environment.ProcessId}/fd/{descriptor}", new SafeFileHandle(descriptor, ownsHandle: true))
                : throw new EnvironmentException($"{folder} cannot hold a socket. Choose a shorter MILA_DATA_DIR without ',' or ':'.");
        }

        public override bool Answers()
        {
            using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified) { Blocking = false };
            try
            {
                socket.Connect(_endPoint);
                return true;
            }
            catch (SocketException exception)
            {
                // A server that is too busy to accept is still there.
                return exception.SocketErrorCode is SocketError.WouldBlock;
            }
        }

        public override void Dispose()
        {
            alias?.Dispose();
            base.Dispose();
        }

        [DllImport("libc", EntryPoint = "open")]
        private static extern int Open(byte[] path, int flags);
    }

    private sealed class Loopback(Cluster cluster) : ServerAddress("127.0.0.1", RunningPort(cluster) ?? FreePort(), cluster.Password)
    {
        public override bool Answers() => RunningPort(cluster) is not null;

        private static int? RunningPort(Cluster cluster)
        {
            var file = PidFile.Read(cluster);
            var processes = Process.GetProcessesByName("postgres");
            var runs = processes.Any(process => process.Id == file?.ProcessId);
            Array.ForEach(processes, process => process.Dispose());
            return runs ? file?.Port : null;
        }

        private static int FreePort()
        {
            using var listener = new TcpListener(IPAddress.Loopback, 0);
            listener.Start();
            return ((IPEndPoint)listener.LocalEndpoint).Port;
        }
    }
}
