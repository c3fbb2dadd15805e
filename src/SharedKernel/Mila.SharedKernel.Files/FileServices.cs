using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Files.Tables.Writing;

namespace Mila.SharedKernel.Files;

public static class FileServices
{
    public static IServiceCollection AddFiles(this IServiceCollection services) =>
        services.AddSingleton<TableWriter>().AddScoped<LetterWriter>().AddScoped<FileStore>();
}
