using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Membership.Import.Application;

internal sealed record ImportPlan(Table Table, ColumnMapping Mapping, ImportOptions Options, MemberRules Rules, MemberIndex Index);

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
    ISender sender)
{
    // More new fields than this would crowd the member list, so they start hidden there.
    private const int NewFieldsInOverview = 3;

    public async Task<ImportPlan> PlanAsync(Stream file, ImportOptions options, CancellationToken cancellation)
    {
        var known = await definitions.FieldsAsync(cancellation);
        var table = targets.Open(file, known, options.Columns.Keys, options.Sheet, cancellation).Value;
        var mapping = new ColumnMapping(table);
        tally.Begin(table, mapping);

        var today = (await register.CurrentRulesAsync(cancellation)).Today;
        List<CustomField> fields = [.. await definitions.FieldsAsync(cancellation)];
        mapping.Map(options, targets, fields).ForEach(error => tally.Refuse(table.HeaderLine, null, error));
        var guesses = mapping.Columns.Where(column => column.BecomesField).Select(column => new FieldGuess(column, today)).ToList();
        var numbers = ScanRows(table, mapping.ColumnFor("member_number"), guesses, cancellation);
        guesses.ForEach(guess => AddField(guess, fields, guesses.Count <= NewFieldsInOverview, table.HeaderLine));

        if (options.AllowSharedEmail)
        {
            await sender.Send(new ChangeSettings((MemberSettings.EmailPolicy, EmailPolicy.OptionalShared.WireName())), cancellation);
        }

        await modules.BeginAsync(options.Answers, cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);
        definitions.Forget();
        var rules = await definitions.RulesAsync(cancellation);
        var plan = new ImportPlan(table, mapping, options, rules, await LoadIndexAsync(new(rules.EmailPolicy, numbers), cancellation));
        FileRemarks.Note(plan, tally);
        return plan;
    }

    /// <returns>The member numbers that the file gives.</returns>
    private static HashSet<string> ScanRows(
        Table table, MappedColumn? numberColumn, List<FieldGuess> guesses, CancellationToken cancellation)
    {
        HashSet<string> numbers = [];
        foreach (var row in numberColumn is null && guesses.Count == 0 ? [] : table.Rows.Where(row => row.Fault is null))
        {
            cancellation.ThrowIfCancellationRequested();
            guesses.ForEach(guess => guess.Observe(row));
            if (numberColumn is not null && TypedText.Line(row[numberColumn.Source].Text) is { } number)
            {
                numbers.Add(number);
            }
        }

        return numbers;
    }

    private void AddField(FieldGuess guess, List<CustomField> fields, bool showInOverview, int headerLine)
    {
        var (column, field) = (guess.Column, CustomField.Create(guess.Define(fields) with { ShowInOverview = showInOverview }, fields));
        if (field.Failed)
        {
            tally.Warn(
                headerLine, column, Phrase.Of("This column cannot become a field, and is not imported. {0}", field.Errors[0].Message));
            return;
        }

        fields.Add(database.Add(field.Value).Entity);
        (column.NewField, column.Target) = (field.Value, ImportTargets.Of(field.Value));
    }

    private async Task<MemberIndex> LoadIndexAsync(MemberIndex index, CancellationToken cancellation)
    {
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
        }));
        await foreach (var (id, data) in members.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            index.Add(id, data);
        }

        return index;
    }
}
