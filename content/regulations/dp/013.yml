number: 13
reserved: true
