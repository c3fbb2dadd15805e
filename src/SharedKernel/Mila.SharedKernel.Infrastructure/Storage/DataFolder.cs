using Microsoft.Extensions.Configuration;

namespace Mila.SharedKernel.Infrastructure.Storage;

/// <summary>Where Mila keeps the embedded database and a generated secret key.</summary>
public sealed record DataFolder(string Path)
{
    public static DataFolder Locate(IConfiguration environment) =>
        new(System.IO.Path.GetFullPath(environment.Value("MILA_DATA_DIR") ?? DefaultPath()));

    private static string DefaultPath() => Environment.IsPrivilegedProcess && OperatingSystem.IsLinux()
        ? "/var/lib/mila"
        : System.IO.Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "mila");
}
