using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Joining.Application;

internal sealed record GetJoinRequest(Guid Id) : IQuery<JoinRequestView>
{
    public Permission Permission => JoinPermissions.Decide;
}

/// <param name="LikelyDuplicates">Members with the applicant's address, or with the name of anyone in the request.</param>
/// <param name="Choices">What the applicant chose in other modules' sections.</param>
internal sealed record JoinRequestView(
    JoinRequest Request, IReadOnlyList<MemberRecord> LikelyDuplicates, IReadOnlyList<(Phrase Label, Phrase Value)> Choices);

internal sealed class GetJoinRequestHandler(
    MembershipDbContext database,
    MemberAccess access,
    ISender sender,
    MemberReader reader,
    SealedAnswers sealedAnswers,
    IEnumerable<IJoinSection> sections) : IHandler<GetJoinRequest, JoinRequestView>
{
    public async Task<Result<JoinRequestView>> Handle(GetJoinRequest request, CancellationToken cancellationToken)
    {
        var found = await database.Set<JoinRequest>().AsNoTracking()
            .SingleOrDefaultAsync(each => each.Id == request.Id && each.Status != JoinStatus.Unconfirmed, cancellationToken);
        if (found is not { Status: JoinStatus.Open })
        {
            return found is null ? JoinRequest.NotFound : new JoinRequestView(found, [], []);
        }

        List<(Phrase, Phrase)> choices = [];
        foreach (var section in sections.OrderBy(section => section.Order))
        {
            choices.AddRange(await section.DescribeAsync(sealedAnswers.ExtrasOf(found), cancellationToken));
        }

        var emailKey = EmailAddress.KeyOf(found.Email);
        var sameAddress = await access.InScopeOf(MemberPermissions.Read).Members
            .Where(member => member.EmailKey == emailKey).Select(member => member.Id).Order().Take(5).ToListAsync(cancellationToken);
        List<MemberRecord> namesakes = [];
        foreach (var person in found.Relatives.Prepend(PersonAnswers.Applicant(found.Answers)))
        {
            var alike = await sender.Send(new FindLikelyDuplicates(person["first_name"], person["last_name"]), cancellationToken);
            namesakes.AddRange(alike.Value);
        }

        var duplicates = namesakes.UnionBy(await reader.LoadAsync(sameAddress, cancellationToken), member => member.Id);
        return new JoinRequestView(found, [.. duplicates], choices);
    }
}
