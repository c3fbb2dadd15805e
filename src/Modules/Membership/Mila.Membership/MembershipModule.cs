using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Application.Import;
using Mila.Membership.Application.Joining;
using Mila.Membership.Application.Linking;
using Mila.Membership.Application.Listing;
using Mila.Membership.Application.Mailings;
using Mila.Membership.Application.Members;
using Mila.Membership.Application.Search;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership;

/// <summary>The register: members, custom fields, groups, search, import and export.</summary>
public sealed class MembershipModule : IModule
{
    public void AddServices(IServiceCollection services) => services
        .AddModuleDatabase<MembershipDbContext>()
        .AddImport()
        .AddScoped<Definitions>()
        .AddScoped<JoinMails>()
        .AddScoped<MailingDesk>()
        .AddScoped<MemberRegister>()
        .AddScoped<MemberReader>()
        .AddScoped<LinkedMembers>()
        .AddScoped<MemberSearch>()
        .AddScoped<SearchIndex>()
        .AddScoped<ListColumns>()
        .AddScoped<ListFilters>()
        .AddScoped<ListViews>();
}
