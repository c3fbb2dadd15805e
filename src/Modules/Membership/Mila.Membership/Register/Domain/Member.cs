using System.Collections.ObjectModel;
using System.Globalization;
using MediatR;

namespace Mila.Membership.Register.Domain;

internal sealed class Member : Aggregate
{
    private readonly List<CustomValue> _values = [];
    private readonly List<GroupLink> _groups = [];

    private Member()
    {
    }

    public Guid Id { get; private init; }

    public string MemberNumber { get; private set; } = "";

    /// <summary>The member number if it is all digits. The next free number follows the highest of these.</summary>
    public long? NumericNumber { get; private set; }

    public string? FirstName { get; private set; }

    public string? LastName { get; private set; }

    public string? Email { get; private set; }

    public string? EmailKey { get; private set; }

    /// <summary>Unique together with <see cref="EmailKey"/>: empty while addresses must be unique, else the member's own id.</summary>
    public Guid EmailShare { get; private set; }

    public string? Street { get; private set; }

    public string? HouseNumber { get; private set; }

    public string? PostalCode { get; private set; }

    public string? City { get; private set; }

    public string Country { get; private set; } = "";

    public DateOnly? JoinDate { get; private set; }

    public DateOnly? ExitDate { get; private set; }

    public DateOnly? DiedOn { get; private set; }

    /// <summary>What the exit date returns to if the death was entered for the wrong person.</summary>
    public DateOnly? ExitDateBeforeDeath { get; private set; }

    public string? Notes { get; private set; }

    public bool IsErased { get; private set; }

    public Guid? UserId { get; private set; }

    public int Version { get; private set; }

    public IReadOnlyList<CustomValue> Values => _values;

    public IReadOnlyList<GroupLink> Groups => _groups;

    public string DisplayName => MemberData.NameOf(FirstName, LastName, Email);

    /// <param name="day">Decides which groups they are in.</param>
    public MemberData DataOn(DateOnly day) => new()
    {
        MemberNumber = MemberNumber,
        FirstName = FirstName,
        LastName = LastName,
        Email = Email,
        Street = Street,
        HouseNumber = HouseNumber,
        PostalCode = PostalCode,
        City = City,
        Country = Country,
        JoinDate = JoinDate,
        ExitDate = ExitDate,
        DiedOn = DiedOn,
        Notes = Notes,
        IsErased = IsErased,
        CustomValues = _values.ToDictionary(value => value.FieldId, value => value.Text),
        GroupIds = [.. _groups.Where(link => link.IsHeldOn(day)).Select(link => link.GroupId)],
    };

    /// <param name="data">With its member number: the next free one is the register's to find.</param>
    public static Result<Member> Create(MemberData data, MemberRules rules, IReadOnlyDictionary<string, string>? extras = null)
    {
        var clean = rules.CheckNew(data);
        if (clean.Failed)
        {
            return Result<Member>.Failure(clean.Errors);
        }

        var id = Ids.Next();
        var member = new Member { Id = id, EmailShare = rules.EmailPolicy == EmailPolicy.RequiredUnique ? Guid.Empty : id };
        var places = new GroupPlaces(id, member._groups, rules.Today);
        member.Take(clean.Value, rules);
        places.Take(clean.Value.GroupIds, member.JoinDate, firstFromJoining: true);
        member.NoteGroupsInSearch(rules.Today);
        member.Version = 1;
        member.Raise(new MemberCreated(id, clean.Value, extras ?? ReadOnlyDictionary<string, string>.Empty));
        places.Changes().ForEach(member.Raise);
        return member;
    }

    public Result<Unit> Change(MemberData data, MemberRules rules) => Edit(data, rules, firstFromJoining: false);

    /// <summary>A list tells how things have been, so a group that is new to the member counts from their joining.</summary>
    public Result<Unit> ChangeByImport(MemberData data, MemberRules rules) => Edit(data, rules, firstFromJoining: true);

    /// <summary>The data was stored before, so its dates are taken as they were.</summary>
    public Result<Unit> Restore(MemberData data, IReadOnlyList<PlaceDates> earlierPlaces, MemberRules rules) =>
        Change(data, rules, places => places.Restore(earlierPlaces), accepted: data);

    /// <param name="placeId">Null adds a place.</param>
    public Result<GroupPlace> SetPlace(Guid? placeId, PlaceDates dates, DateOnly today) =>
        CorrectPlaces(today, places => places.SetDates(placeId, dates, JoinDate));

    public Result<GroupPlace> DeletePlace(GroupPlace place, DateOnly today) => CorrectPlaces(today, places =>
    {
        places.Delete(place.Id);
        return place;
    });

    /// <summary>Someone who really left comes back. The membership that ended is kept apart.</summary>
    public Result<PastMembership> Rejoin(DateOnly on, MemberRules rules)
    {
        if (!new FormerMembers(rules.Today).IsSatisfiedBy(this))
        {
            return Error.Conflict("not_former", Phrase.Of("Only a former member can rejoin. To take back a notice, clear the exit date."));
        }

        var left = ExitDate!.Value;
        if (on <= left)
        {
            return Error.Invalid("join_date", "rejoin_before_exit", Phrase.Of("The return must lie after the exit on {0:d}.", left));
        }

        var past = new PastMembership(Id, JoinDate, left);
        return Change(DataOn(rules.Today) with { JoinDate = on, ExitDate = null }, rules, _ => { }, isRejoining: true).Map(_ => past);
    }

    public Result<Unit> LinkTo(Guid userId)
    {
        if (UserId == userId)
        {
            return Result.Done;
        }

        if (UserId is not null)
        {
            return Error.Conflict("member_linked", Phrase.Of("{0} is linked to another user. Unlink them first.", DisplayName));
        }

        UserId = userId;
        Raise(new MemberLinked(Id, userId));
        return Result.Done;
    }

    public void LoseDeletedUser()
    {
        Raise(new LinkedUserDeleted(Id, UserId!.Value));
        Unlink();
    }

    public void Unlink()
    {
        if (UserId is { } userId)
        {
            UserId = null;
            Raise(new MemberUnlinked(Id, userId));
        }
    }

    /// <summary>Keeps only what the books and the statistics need, and ends the membership so that nothing more is billed.</summary>
    public Result<Unit> Erase(MemberRules rules)
    {
        if (IsErased)
        {
            return Error.Conflict("erased", Phrase.Of("The personal data is erased."));
        }

        var before = DataOn(rules.Today);
        var places = new GroupPlaces(Id, _groups, rules.Today);
        Unlink();
        Take(ErasedData.Of(Id, before, rules.Today), rules);
        places.EndAll(JoinDate);
        Announce(before, places, rules.Today);
        return Result.Done;
    }

    /// <summary>Takes the data and the places that a merge with another member has come to. The merge tells of the places.</summary>
    public Result<Unit> Absorb(MemberData data, IReadOnlyList<GroupPlace> places, MemberRules rules)
    {
        // Its dates come from two records, against which the caller has checked them.
        var clean = rules.Check(data, stored: data);
        if (clean.Failed)
        {
            return Result<Unit>.Failure(clean.Errors);
        }

        var before = DataOn(rules.Today);
        Take(clean.Value, rules);
        new GroupPlaces(Id, _groups, rules.Today).Replace(places);
        NoteGroupsInSearch(rules.Today);
        Version++;
        if (!before.SameAs(DataOn(rules.Today)))
        {
            Raise(new MemberChanged(Id, before, DataOn(rules.Today)));
        }

        return Result.Done;
    }

    public void Delete(DateOnly today) => Raise(new MemberDeleted(Id, DataOn(today)));

    private Result<Unit> Edit(MemberData data, MemberRules rules, bool firstFromJoining) => rules.CheckChange(DataOn(rules.Today), data)
        .Then(_ => Change(data, rules, places => places.Take(data.GroupIds, data.JoinDate, firstFromJoining)));

    private Result<Unit> Change(
        MemberData data, MemberRules rules, Action<GroupPlaces> changePlaces, bool isRejoining = false, MemberData? accepted = null)
    {
        var before = DataOn(rules.Today);
        var clean = rules.Check(data, accepted ?? before);
        if (clean.Failed)
        {
            return Result<Unit>.Failure(clean.Errors);
        }

        var places = new GroupPlaces(Id, _groups, rules.Today);
        Take(clean.Value, rules);
        changePlaces(places);
        Announce(before, places, rules.Today, isRejoining);
        return Result.Done;
    }

    // The search is written anew for each member who is created or changed.
    private void NoteGroupsInSearch(DateOnly today) => _groups.ForEach(link => link.IsInSearch = link.IsHeldOn(today));

    private void Take(MemberData data, MemberRules rules)
    {
        MemberNumber = data.MemberNumber!;
        NumericNumber = NumberIn(MemberNumber);
        FirstName = data.FirstName;
        LastName = data.LastName;
        Email = data.Email;
        EmailKey = data.Email is null ? null : EmailAddress.KeyOf(data.Email);
        Street = data.Street;
        HouseNumber = data.HouseNumber;
        PostalCode = data.PostalCode;
        City = data.City;
        Country = data.Country!;
        JoinDate = data.JoinDate;
        ExitDateBeforeDeath = DeathRule.ExitDateToKeep(this, data);
        ExitDate = data.ExitDate;
        DiedOn = data.DiedOn;
        Notes = data.Notes;
        IsErased = data.IsErased;
        TakeValues(data.CustomValues, rules);
    }

    private void TakeValues(IReadOnlyDictionary<Guid, string> texts, MemberRules rules)
    {
        _values.RemoveAll(value => !texts.ContainsKey(value.FieldId));
        foreach (var (fieldId, text) in texts)
        {
            var value = _values.Find(value => value.FieldId == fieldId);
            if (value is null)
            {
                value = new(Id, fieldId);
                _values.Add(value);
            }

            value.Set(text, rules.Fields[fieldId].Type);
        }
    }

    private Result<GroupPlace> CorrectPlaces(DateOnly today, Func<GroupPlaces, Result<GroupPlace>> correct)
    {
        var before = DataOn(today);
        var places = new GroupPlaces(Id, _groups, today);
        var outcome = correct(places);
        foreach (var change in places.Changes())
        {
            Raise(new PlaceCorrected(change.Before, change.After));
        }

        Announce(before, places, today);
        return outcome;
    }

    private void Announce(MemberData before, GroupPlaces places, DateOnly today, bool isRejoining = false)
    {
        var after = DataOn(today);
        var changes = places.Changes();
        var dataChanged = !before.SameAs(after);
        if (dataChanged)
        {
            Raise(new MemberChanged(Id, before, after, isRejoining));
            NoteGroupsInSearch(today);
        }

        changes.ForEach(Raise);
        if (dataChanged || changes.Count > 0)
        {
            Version++;
        }
    }

    public static long? NumberIn(string? memberNumber) =>
        memberNumber?.Length <= 15 && long.TryParse(memberNumber, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}

/// <summary>A membership that ended before the member rejoined.</summary>
internal sealed record PastMembership(Guid MemberId, DateOnly? JoinDate, DateOnly ExitDate) : IRowOfMember;
