using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.DependencyInjection;

namespace Mila.SharedKernel.Infrastructure.Secrets;

internal static class StoredDataProtection
{
    public static IServiceCollection AddStoredDataProtection(this IServiceCollection services)
    {
        services.AddSingleton<SecretBox>().AddSingleton<SealedKeyRepository>().AddDataProtection().SetApplicationName("Mila");
        services.AddOptions<KeyManagementOptions>().Configure<SealedKeyRepository>((options, keys) => options.XmlRepository = keys);
        return services;
    }
}
