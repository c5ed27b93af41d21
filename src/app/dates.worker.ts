// The first date formatter takes a browser a hundred times as long as the next, in whichever thread.
new Intl.DateTimeFormat(undefined, { timeZoneName: 'short' }).format()
close()
