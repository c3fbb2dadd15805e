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

    public string? Notes { get; private set; }

    public bool IsErased { get; private set; }

    public Guid? UserId { get; private set; }

    public int Version { get; private set; }

    public IReadOnlyList<CustomValue> Values => _values;

    public IReadOnlyList<GroupLink> Groups => _groups;

    public MemberData Data => new()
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
        Notes = Notes,
        IsErased = IsErased,
        CustomValues = _values.ToDictionary(value => value.FieldId, value => value.Text),
        GroupIds = [.. _groups.Select(link => link.GroupId)],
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
        member.Take(clean.Value, rules);
        member.Raise(new MemberCreated(id, clean.Value, extras ?? ReadOnlyDictionary<string, string>.Empty));
        return member;
    }

    public Result<Unit> Change(MemberData data, MemberRules rules) => Change(data, rules, isRejoining: false);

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
        return Change(Data with { JoinDate = on, ExitDate = null }, rules, isRejoining: true).Map(_ => past);
    }

    public Result<Unit> LinkTo(Guid userId)
    {
        if (UserId == userId)
        {
            return Result.Done;
        }

        if (UserId is not null)
        {
            return Error.Conflict("member_linked", Phrase.Of("{0} is linked to another user. Unlink them first.", Data.DisplayName));
        }

        UserId = userId;
        Raise(new MemberLinked(Id, userId));
        return Result.Done;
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

        var before = Data;
        var after = ErasedData.Of(Id, before, rules.Today);
        Unlink();
        Take(after, rules);
        Raise(new MemberChanged(Id, before, after));
        return Result.Done;
    }

    public void Delete() => Raise(new MemberDeleted(Id, Data));

    private Result<Unit> Change(MemberData data, MemberRules rules, bool isRejoining)
    {
        var clean = rules.Check(data);
        if (clean.Failed)
        {
            return Result<Unit>.Failure(clean.Errors);
        }

        var before = Data;
        if (before.SameAs(clean.Value))
        {
            return Result.Done;
        }

        Take(clean.Value, rules);
        Raise(new MemberChanged(Id, before, clean.Value, isRejoining));
        return Result.Done;
    }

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
        ExitDate = data.ExitDate;
        Notes = data.Notes;
        IsErased = data.IsErased;
        TakeValues(data.CustomValues, rules);
        TakeGroups(data.GroupIds);
        Version++;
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

    private void TakeGroups(IReadOnlyList<Guid> groupIds)
    {
        _groups.RemoveAll(link => !groupIds.Contains(link.GroupId));
        var added = groupIds.Except(_groups.Select(link => link.GroupId)).ToList();
        _groups.AddRange(added.Select(groupId => new GroupLink(Id, groupId)));
    }

    public static long? NumberIn(string? memberNumber) =>
        memberNumber?.Length <= 15 && long.TryParse(memberNumber, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}

internal sealed record GroupLink(Guid MemberId, Guid GroupId) : IRowOfMember;

/// <summary>A membership that ended before the member rejoined.</summary>
internal sealed record PastMembership(Guid MemberId, DateOnly? JoinDate, DateOnly ExitDate) : IRowOfMember;
