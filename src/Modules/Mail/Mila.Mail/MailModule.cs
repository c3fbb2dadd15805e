using Microsoft.Extensions.DependencyInjection;
using Mila.Mail.Application.Queue;
using Mila.Mail.Contracts;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Mail;

/// <summary>The mail server's settings, the queue and its delivery.</summary>
public sealed class MailModule : IModule
{
    public void AddServices(IServiceCollection services)
    {
        services.AddModuleDatabase<MailDbContext>();
        services.AddScoped<MailLayout>().AddScoped<IMailQueue, MailQueue>().AddScoped<IMailHistory, MailHistory>();
        services.AddScoped<SmtpSession>();
    }
}
