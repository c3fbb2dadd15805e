using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Application.Reading;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Membership.Import.Application;

internal sealed record ImportPlan(ListReading List, ListSurvey Survey, ImportOptions Options, MemberRules Rules, MemberIndex Index);

/// <summary>
/// Settles all that concerns the file as a whole, before the first row: its columns, new fields, and who is a member already.
/// </summary>
internal sealed class ImportPlanner(
    MembershipDbContext database,
    MemberAccess access,
    MemberRegister register,
    Definitions definitions,
    ImportTargets targets,
    ModuleColumns modules,
    ImportTally tally,
    UnitOfWork unitOfWork,
    Translator translator,
    ActorContext actors,
    ISender sender)
{
    // More new fields than this would crowd the member list, so they start hidden there.
    private const int NewFieldsInOverview = 3;

    private const int NamesThatTellTheOrder = 1000;

    public async Task<ImportPlan> PlanAsync(Stream file, ImportOptions options, CancellationToken cancellation)
    {
        var before = await register.CurrentRulesAsync(cancellation);
        var list = await ReadHeadAsync(file, options, before.Today, cancellation);
        await modules.BeginAsync(list.Session, cancellation);
        var survey = new ListSurvey(list);
        survey.Take(modules, tally, cancellation);
        tally.RowCount = survey.MemberCount;

        var isUnique = before.EmailPolicy == EmailPolicy.RequiredUnique;
        if (options.AllowSharedEmail || (isUnique && options.IsOnPage && await AllowsSharedEmailAsync(list.Session, survey, cancellation)))
        {
            // Whoever may import may do what the list needs, though this setting is otherwise an admin's.
            using var asSystem = actors.ActAsSystem();
            await sender.Send(new ChangeSettings((MemberSettings.EmailPolicy, EmailPolicy.OptionalShared.WireName())), cancellation);
        }

        await unitOfWork.PublishEventsAsync(cancellation);
        definitions.Forget();
        var rules = await definitions.RulesAsync(cancellation);
        var plan = new ImportPlan(list, survey, options, rules, await LoadIndexAsync(rules, survey.Numbers, cancellation));
        FileRemarks.Note(plan, tally);
        return plan;
    }

    private static SlashOrder? DateOrderOf(ColumnMapping mapping, ImportOptions options, ImportSession session)
    {
        var isUnclear = mapping.Columns.Any(column => column.HoldsDates && column.Source.DateOrder.NeedsAsking());
        var isAsked = options.DateOrder is null && isUnclear && (options.IsOnPage || session.IsAnswered(ImportQuestions.DateOrder.Key));
        return isAsked ? WireNames.Parse<SlashOrder>(session.Ask(ImportQuestions.DateOrder)).Value : options.DateOrder;
    }

    private static bool IsLastNameFirst(Table table, ColumnMapping mapping, ImportSession session)
    {
        if (mapping.ColumnFor(ListTargets.WholeName)?.Source is not { } column)
        {
            return false;
        }

        var names = new ListRows(table, mapping, session).Members()
            .Select(row => TypedText.Line(row[column].Text)).OfType<string>()
            .Where(PersonNames.NeedsOrder).Take(NamesThatTellTheOrder)
            .ToList();
        var headerSaysSo = column.Key.EndsWith("vorname", StringComparison.Ordinal);
        return names.Count > 0 && session.Ask(ImportQuestions.NameOrder(names[0], headerSaysSo || PersonNames.SeemLastNameFirst(names)))
            == ImportQuestions.LastNameFirst;
    }

    private async Task<ListReading> ReadHeadAsync(Stream file, ImportOptions options, DateOnly today, CancellationToken cancellation)
    {
        List<CustomField> fields = [.. await definitions.FieldsAsync(cancellation)];
        var groups = await definitions.GroupsAsync(cancellation);
        var table = targets.Open(file, fields, options.Columns.Keys, options.Sheet, cancellation).Value;
        var mapping = new ColumnMapping(table);
        var faults = mapping.Map(options, targets, fields, groups);
        var session = new ImportSession(options.Answers, options.IsOnPage, mapping.KeysInUse());
        tally.Begin(table, mapping, session);
        faults.ForEach(error => tally.Refuse(table.HeaderLine, error));
        AddFields(table, mapping, session, fields, today, cancellation);
        return new(table, mapping, session, fields, new(groups, session, mapping.IsExport), today)
        {
            ChosenOrder = DateOrderOf(mapping, options, session),
            IsLastNameFirst = IsLastNameFirst(table, mapping, session),
        };
    }

    // A clash with a member's address shows only later, and is then asked about for the next preview.
    private async Task<bool> AllowsSharedEmailAsync(ImportSession session, ListSurvey survey, CancellationToken cancellation)
    {
        string[] numbers = [.. survey.NumbersWithoutEmail.Distinct()];
        var known = await access.ReadAllMembers().Members.CountAsync(member => numbers.Contains(member.MemberNumber), cancellation);
        var isNeeded = survey.LacksOrSharesEmail || known < numbers.Length;
        var question = ImportQuestions.SharedEmail(isNeeded);
        return (isNeeded || session.IsAnswered(question.Key)) && session.IsYes(question);
    }

    private void AddFields(
        Table table, ColumnMapping mapping, ImportSession session, List<CustomField> fields, DateOnly today, CancellationToken cancellation)
    {
        var guesses = mapping.Columns.Where(column => column.BecomesField).Select(column => new FieldGuess(column, today)).ToList();
        foreach (var row in guesses.Count == 0 ? [] : new ListRows(table, mapping, session).Members())
        {
            cancellation.ThrowIfCancellationRequested();
            guesses.ForEach(guess => guess.Observe(row));
        }

        foreach (var guess in guesses)
        {
            var definition = guess.Define(fields, translator);
            var isShown = guesses.Count <= NewFieldsInOverview && definition.Meaning is null;
            var field = CustomField.Create(definition with { ShowInOverview = isShown }, fields);
            if (field.Failed)
            {
                tally.Warn(table.HeaderLine, Error.Invalid(guess.Column.Name, "no_field", Phrase.Of(
                    "This column cannot become a field, and is not imported. {0}", field.Errors[0].Message)));
                continue;
            }

            fields.Add(database.Add(field.Value).Entity);
            (guess.Column.NewField, guess.Column.Target) = (field.Value, ImportTargets.Of(field.Value));
        }
    }

    private async Task<MemberIndex> LoadIndexAsync(MemberRules rules, HashSet<string> numbersInFile, CancellationToken cancellation)
    {
        var index = new MemberIndex(rules.EmailPolicy, numbersInFile);
        var birthFieldId = rules.Fields.Values.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate)?.Id;
        var birthDays = birthFieldId is null
            ? []
            : await access.ReadAllMembers().CustomValues.Where(value => value.FieldId == birthFieldId)
                .Select(value => new { value.MemberId, value.Number })
                .ToDictionaryAsync(value => value.MemberId, value => value.Number, cancellation);
        var everyone = access.ReadAllMembers().Members.OrderBy(member => member.Id);
        var members = everyone.Select(member => ValueTuple.Create(member.Id, new MemberData
        {
            MemberNumber = member.MemberNumber,
            FirstName = member.FirstName,
            LastName = member.LastName,
            Email = member.Email,
            Street = member.Street,
            HouseNumber = member.HouseNumber,
            PostalCode = member.PostalCode,
            City = member.City,
            IsErased = member.IsErased,
        }));
        var aliases = (await sender.Send(new GetMemberAliases(), cancellation)).Value
            .Where(alias => numbersInFile.Contains(alias.MemberNumber))
            .ToLookup(alias => alias.MemberId, alias => alias.MemberNumber);
        await foreach (var (id, data) in members.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            index.Add(id, data, birthDays.GetValueOrDefault(id) is { } day ? DateOnly.FromDayNumber((int)day) : null);
            foreach (var number in aliases[id])
            {
                index.AddFormerNumber(number, id, data);
            }
        }

        return index;
    }
}
