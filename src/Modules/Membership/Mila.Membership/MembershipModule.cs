using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Documents.Application;
using Mila.Membership.Import.Application;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Application;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Linking.Application;
using Mila.Membership.Listing.Application;
using Mila.Membership.Listing.Application.Export;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Meetings.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Offices.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership;

/// <summary>The register: members, custom fields, groups, search, import and export.</summary>
public sealed class MembershipModule : IModule
{
    public void AddServices(IServiceCollection services) => services
        .AddModuleDatabase<MembershipDbContext>()
        .AddImport()
        .AddScoped<AddresseeReader>()
        .AddScoped<Definitions>()
        .AddScoped<Departures>()
        .AddScoped<DocumentReader>()
        .AddScoped<DocumentRemover>()
        .AddScoped<ExportedHouseholds>()
        .AddScoped<FamilyAdmission>()
        .AddScoped<GroupsInScope>()
        .AddScoped<HouseholdRegister>()
        .AddScoped<JoinMails>()
        .AddScoped<MailingAudience>()
        .AddScoped<MailingLoader>()
        .AddScoped<MeetingRoll>()
        .AddScoped<MemberAccess>()
        .AddScoped<MemberRegister>()
        .AddScoped<MemberReader>()
        .AddScoped<MemberReferences>()
        .AddScoped<MemberSummaries>()
        .AddScoped<LinkedMembers>()
        .AddScoped<MemberSearch>()
        .AddScoped<NoticeTexts>()
        .AddScoped<OfficeReader>()
        .AddScoped<People>()
        .AddScoped<SearchIndex>()
        .AddScoped<UnsubscribeLinks>()
        .AddScoped<ListColumns>()
        .AddScoped<ListFilters>()
        .AddScoped<ListViews>();
}
