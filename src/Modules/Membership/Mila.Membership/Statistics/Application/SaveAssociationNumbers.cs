using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Statistics.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Membership.Statistics.Application;

/// <summary>Every group, in the club's order.</summary>
internal sealed record ListFederations : IQuery<IReadOnlyList<FederationOfGroup>>
{
    public Permission Permission => CensusPermissions.Report;
}

internal sealed record FederationOfGroup(Guid GroupId, string GroupName, string? Number)
{
    public static string FieldOf(Guid groupId) => $"federation_{groupId:N}";
}

/// <param name="Federations">By group. An empty number removes a group's; a group that is left out keeps its own.</param>
internal sealed record SaveAssociationNumbers(
    string? ClubNumber, string? ContactPerson, IReadOnlyDictionary<Guid, string?> Federations, string? DefaultFederation = null) : ICommand
{
    public Permission Permission => CensusPermissions.SetNumbers;
}

internal sealed class SaveAssociationNumbersHandler(
    MembershipDbContext database, Definitions definitions, UnitOfWork unitOfWork, ActorContext actors, ISender sender)
    : IHandler<ListFederations, IReadOnlyList<FederationOfGroup>>, IHandler<SaveAssociationNumbers>
{
    public async Task<Result<IReadOnlyList<FederationOfGroup>>> Handle(ListFederations request, CancellationToken cancellationToken)
    {
        var numbers = await database.Set<GroupFederation>().ToDictionaryAsync(each => each.GroupId, each => each.Number, cancellationToken);
        var groups = await definitions.GroupsAsync(cancellationToken);
        return groups.Select(group => new FederationOfGroup(group.Id, group.Name, numbers.GetValueOrDefault(group.Id))).ToList();
    }

    public async Task<Result<Unit>> Handle(SaveAssociationNumbers request, CancellationToken cancellationToken)
    {
        var tooLong = request.Federations.Where(each => TypedText.Line(each.Value)?.Length > AssociationSettings.MaxNumberLength)
            .Select(each => FieldErrors.TooLong(FederationOfGroup.FieldOf(each.Key), AssociationSettings.MaxNumberLength))
            .ToList();
        if (tooLong.Count > 0)
        {
            return tooLong;
        }

        var stored = await database.Set<GroupFederation>().ToDictionaryAsync(each => each.GroupId, cancellationToken);
        foreach (var group in (await definitions.GroupsAsync(cancellationToken)).Where(group => request.Federations.ContainsKey(group.Id)))
        {
            var before = stored.GetValueOrDefault(group.Id);
            var number = TypedText.Line(request.Federations[group.Id]);
            if (number != before?.Number)
            {
                unitOfWork.Raise(new FederationChanged(group.Name, before?.Number, number));
                Store(group.Id, before, number);
            }
        }

        // Whoever makes the report may enter these, though settings are otherwise for admins.
        using var asSystem = actors.ActAsSystem();
        var change = new ChangeSettings(
            (AssociationSettings.ClubNumber, request.ClubNumber),
            (AssociationSettings.ContactPerson, request.ContactPerson),
            (AssociationSettings.DefaultFederation, request.DefaultFederation));
        return await sender.Send(change, cancellationToken);
    }

    private void Store(Guid groupId, GroupFederation? stored, string? number)
    {
        if (number is null)
        {
            database.Remove(stored!);
        }
        else if (stored is null)
        {
            database.Add(new GroupFederation { GroupId = groupId, Number = number });
        }
        else
        {
            stored.Number = number;
        }
    }
}
