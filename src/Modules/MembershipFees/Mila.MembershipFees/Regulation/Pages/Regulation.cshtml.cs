using MediatR;
using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Regulation.Application;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Regulation.Pages;

internal sealed class RegulationModel(ISettings settings, ClubClock clock, Translator translator, ISender sender) : MilaPage
{
    private const int MostPeople = 6;

    public override Permission Permission => FeePermissions.ReadTypes;

    [BindProperty]
    public DateOnly? JoinDate { get; set; }

    [BindProperty]
    public string? Rhythm { get; set; }

    [BindProperty]
    public List<PersonForm> People { get; set; } = [];

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    public IReadOnlyList<FamilyCeiling> Ceilings { get; private set; } = [];

    /// <summary>Those that a fee type follows.</summary>
    public IReadOnlyList<GroupName> Groups { get; private set; } = [];

    public RuleWords Words => new(Types, Groups);

    public FeeQuote? Quote { get; private set; }

    public Phrase? Warning { get; private set; }

    public IReadOnlyList<Interval> Rhythms => settings.Get(FeeSettings.Rhythms);

    public bool AsksForAge => Types.Any(type => type.SuccessorAge is not null) || HasFamilyRules;

    public bool MayAddPerson => HasFamilyRules && People.Count < MostPeople;

    private bool HasFamilyRules => Ceilings.Count > 0 || Types.Any(type => type.Options.FurtherAmounts.Length > 0);

    /// <param name="addPeople">One more or one fewer, from the buttons that change the form.</param>
    public async Task<IActionResult> OnPostAsync(int? addPeople)
    {
        if (addPeople is not null || People.Count == 0)
        {
            var count = Math.Clamp(People.Count + Math.Sign(addPeople ?? 0), 1, MostPeople);
            People = [.. People.Append(NewPerson(isChild: People.Count > 0)).Take(count)];
            return Page();
        }

        if (JoinDate is not { } joined)
        {
            return Refuse(FieldErrors.Required("join_date"));
        }

        var request = new QuoteFees(joined, [.. People.Select(Quoted)]);
        var page = await SubmitAsync(request, quote =>
        {
            Quote = quote;
            return Page();
        });
        Warning = Quote is null ? null : await UnknownAges.WarningAsync(sender, request, Quote, Cancellation);
        return page;
    }

    /// <summary>Nobody moves down to a younger type by themselves, so the quote stays that of the chosen one.</summary>
    public IEnumerable<Phrase> AgeHints()
    {
        var types = Types.ToDictionary(type => type.Id);
        foreach (var (index, person) in People.Index())
        {
            var succession = new Succession(types, person.BirthDate, settings.Get(FeeSettings.AgeCounts));
            if (Guid.TryParse(person.FeeType, out var id) && succession.YoungerThan(types[id], JoinDate!.Value) is { } younger)
            {
                yield return Phrase.Of(
                    "Person {0} is young enough for “{1}”. This is the price of “{2}”; choose the other fee type to see its price.",
                    index + 1,
                    younger.Name,
                    types[id].Name);
            }
        }
    }

    /// <summary>What holds for all fee types.</summary>
    public IEnumerable<Phrase> GeneralRules()
    {
        if (Types.FirstOrDefault(type => type.Id == settings.Get(FeeSettings.DefaultType)) is { } usual)
        {
            yield return Phrase.Of("New members pay “{0}” unless they are given another fee type.", usual.Name);
        }

        yield return settings.Get(FeeSettings.IncludeJoiningCycle)
            ? Phrase.Of("The first fee is for the cycle in which a member joins.")
            : Phrase.Of("The first fee is for the cycle after the one in which a member joins.");
        yield return settings.Get(FeeSettings.FirstDueAfterDays) is > 0 and var days
            ? Phrase.Count(days, "It is due {0} day after joining at the earliest.", "It is due {0} days after joining at the earliest.")
            : Phrase.Of("It is due on joining at the earliest.");
        yield return Phrase.Of(
            "Unless a fee type says otherwise, a fee is due on its cycle’s first day, and who leaves owes the whole cycle.");
        foreach (var type in Types.Where(type => type.Options.GroupId is not null))
        {
            if (Types.FirstOrDefault(other => other.Id == type.SuccessorId && other.Options.GroupId == type.Options.GroupId) is { } next)
            {
                yield return Phrase.Of("Members of the group pay either “{0}” or “{1}”, never both.", type.Name, next.Name);
            }
        }

        if (AsksForAge)
        {
            yield return Phrase.Of("Age counts {0}.", settings.Get(FeeSettings.AgeCounts).Label());
        }

        if (Rhythms.Count > 0)
        {
            yield return Phrase.Of("Members may pay {0}.", Phrase.Join(", ", Rhythms.Select(rhythm => rhythm.Label())));
        }

        if (HasFamilyRules)
        {
            yield return Phrase.Of("In a household, adults count first, then the oldest.");
        }
    }

    protected override async Task LoadAsync()
    {
        Types = await AskAsync(new ListFeeTypes());
        Ceilings = await AskAsync(new ListCeilings());
        Groups = [.. (await AskAsync(new GetGroupNames())).Where(group => Types.Any(type => type.Options.GroupId == group.Id))];
        if (!IsFormPosted)
        {
            JoinDate = clock.Today;
            People = [NewPerson(isChild: false)];
        }
    }

    private PersonForm NewPerson(bool isChild) =>
        new() { IsChild = isChild, FeeType = settings.Get(FeeSettings.DefaultType)?.ToString() };

    private QuotedPerson Quoted(PersonForm person, int index) => new(
        translator["Person {0}", index + 1],
        person.BirthDate,
        person.IsChild ? HouseholdRole.Child : HouseholdRole.Adult,
        person.GroupIds,
        new Dictionary<string, string>
        {
            [FeeExtras.FeeTypeId] = person.FeeType ?? FeeExtras.NoFeeType,
            [FeeExtras.Rhythm] = Rhythm ?? "",
        });

    internal sealed record PersonForm
    {
        public string? FeeType { get; init; }

        public DateOnly? BirthDate { get; init; }

        public bool IsChild { get; init; }

        public Guid[] GroupIds { get; init; } = [];
    }
}
