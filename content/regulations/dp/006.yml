number: 6
reserved: true
