using MediatR;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Import.Pages;

/// <summary>The way to the import from a new club's first steps.</summary>
internal sealed class ImportNavigation(ISender sender) : IFirstStep
{
    public const string Url = "/members/import";

    public Permission Permission => MemberPermissions.Import;

    public async Task<FirstStep?> DescribeAsync(CancellationToken cancellation) => new(
        20,
        Phrase.Of("Import members"),
        Phrase.Of("Bring your spreadsheet or your old program’s export. You see what will happen before anything is stored."),
        Url,
        (await sender.Send(new HasMembers(), cancellation)).Value);
}
